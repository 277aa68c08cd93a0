import type { Convention } from '../convention.js';

export const APPS: readonly Convention[] = [
  {
    tool: 'Expo',
    docs: 'https://github.com/expo/expo/blob/HEAD/packages/@expo/config/src/paths/paths.ts',
    packages: ['expo'],
    uses: ['expo-*', '@expo/*', 'babel-preset-expo', 'react-dom', 'react-native-web'],
    generates: [{ path: /\/expo-env\.d\.ts$/ }],
    loads: [
      { as: 'entry', files: ['App{,/index}'] },
      { as: 'config plugin', files: ['app.plugin'] },
    ],
  },
  {
    tool: 'Expo Router',
    docs: 'https://docs.expo.dev/router/basics/core-concepts',
    packages: ['expo-router'],
    settingsIn: ['app.json', 'app.config.js', 'app.config.ts'],
    loads: [{ as: 'route', in: ['app', 'src/app'], movedBy: ['root'], files: ['**'] }],
  },
  // Native modules are linked because they are installed, whether or not any script imports them.
  {
    tool: 'React Native',
    docs: 'https://reactnative.dev/docs/platform-specific-code',
    packages: ['react-native'],
    configs: ['{metro,react-native}.config.*'],
    scans: ['*'],
    uses: ['expo', 'react', 'react-native-*', '@react-native*', '@babel/*'],
    mainFields: ['react-native'],
    loads: [
      { as: 'entry', files: ['index'] },
      { as: 'Codegen spec', files: ['**/Native[A-Z]*', '**/*NativeComponent'] },
    ],
  },
  {
    tool: 'Capacitor',
    docs: 'https://github.com/ionic-team/capacitor/blob/HEAD/cli/src/plugin.ts',
    packages: ['@capacitor/core'],
    configs: ['capacitor.config.*'],
    uses: ['@capacitor*', 'capacitor-*', 'cordova-*'],
  },
  {
    tool: 'Electron',
    docs: 'https://github.com/alex8088/electron-vite',
    packages: ['electron', 'electron-vite'],
    configs: ['electron.vite.config.*', 'electron-builder.*', 'forge.config.*'],
    scans: ['files', 'include', 'asarUnpack'],
    uses: ['electron', '@electron-forge/*'],
    loads: [
      {
        as: 'entry',
        in: ['.', 'src', 'electron'],
        files: ['{main,preload,renderer,background}', '{main,preload}/{index,main,preload}'],
      },
    ],
  },
  {
    tool: 'Browser extensions',
    docs: 'https://developer.mozilla.org/en-US/docs/Mozilla/Add-ons/WebExtensions/manifest.json/background',
    configs: ['manifest.config.*'],
  },
  {
    tool: 'WXT',
    docs: 'https://github.com/wxt-dev/wxt/tree/main/packages/wxt/src/core',
    packages: ['wxt'],
    configs: ['wxt.config.*'],
    aliases: { '~': ['src', '.'], '@': ['src', '.'], '~~': ['.'], '@@': ['.'] },
    prepare: ['wxt prepare', /\.wxt\//],
    sources: { in: ['.', 'src'], movedBy: ['srcDir'] },
    loads: [
      { as: 'entry', files: ['entrypoints/{*,*/index}', 'modules/**', 'app.config'] },
      { as: 'auto-import', imported: 'exports', files: ['{components,composables,hooks,utils}/{*,*/index}'] },
      { as: 'entry', in: [], movedBy: ['entrypointsDir', 'modulesDir'], files: ['{*,*/index}'] },
    ],
  },
  {
    tool: 'Plasmo',
    docs: 'https://github.com/PlasmoHQ/plasmo/blob/HEAD/cli/plasmo/src/features/extension-devtools/project-path.ts',
    packages: ['plasmo'],
    loads: [
      {
        as: 'entry',
        in: ['.', 'src'],
        files: [
          '{popup,options,newtab,sidepanel,devtools,background,content,sandbox}{,/index}',
          '{contents,tabs,sandboxes}/**',
          'background/{messages,ports}/**',
        ],
      },
      { as: 'variant', files: ['**/*.{production,development,chrome,firefox,brave,edge,opera,safari}'] },
    ],
  },
  {
    tool: 'VS Code extensions',
    docs: 'https://code.visualstudio.com/api/extension-guides/web-extensions',
    packages: ['@types/vscode'],
    uses: ['@types/vscode', '@vscode/*'],
    loads: [{ as: 'entry', files: ['src/{,web/}extension', 'src/{,web/}test/suite/index'] }],
  },
  {
    tool: 'Raycast',
    docs: 'https://github.com/raycast/extensions/blob/HEAD/docs/information/file-structure.md',
    packages: ['@raycast/api'],
    loads: [{ as: 'command', files: ['src/*', 'src/tools/*'] }],
  },
];
