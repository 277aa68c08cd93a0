import type { Convention } from '../convention.js';

export const APPS: readonly Convention[] = [
  {
    tool: 'Expo',
    docs: 'https://docs.expo.dev/router/basics/core-concepts/',
    packages: ['expo'],
    uses: ['expo-*', '@expo/*', 'babel-preset-expo', 'react-dom', 'react-native-web'],
    loads: [{ as: 'entry', files: ['App'] }],
  },
  {
    tool: 'Expo Router',
    docs: 'https://docs.expo.dev/router/reference/src-directory/',
    packages: ['expo-router'],
    loads: [{ as: 'route', files: ['{app,src/app}/**'] }],
  },
  // Native modules are linked because they are installed, whether or not any script imports them.
  {
    tool: 'React Native',
    docs: 'https://reactnative.dev/docs/platform-specific-code',
    packages: ['react-native'],
    configs: ['{metro,react-native}.config.*'],
    scans: ['*'],
    uses: ['expo', 'react', 'react-native-*', '@react-native*', '@babel/*'],
    loads: [
      { as: 'entry', files: ['index'] },
      { as: 'Codegen spec', files: ['**/Native[A-Z]*', '**/*NativeComponent'] },
    ],
  },
  {
    tool: 'Capacitor',
    docs: 'https://capacitorjs.com/docs/config',
    packages: ['@capacitor/core'],
    configs: ['capacitor.config.*'],
    uses: ['@capacitor*', 'capacitor-*', 'cordova-*'],
  },
  {
    tool: 'Electron',
    docs: 'https://electron-vite.org/guide/dev#project-structure',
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
    docs: 'https://developer.chrome.com/docs/extensions/reference/manifest',
    configs: ['manifest.config.*'],
  },
  {
    tool: 'WXT',
    docs: 'https://wxt.dev/guide/essentials/project-structure',
    packages: ['wxt'],
    configs: ['wxt.config.*'],
    loads: [
      {
        as: 'entry',
        in: ['.', 'src'],
        movedBy: ['srcDir'],
        files: ['entrypoints/{*,*/index}', 'modules/**', 'app.config'],
      },
      {
        as: 'auto-import',
        imported: 'exports',
        in: ['.', 'src'],
        movedBy: ['srcDir'],
        files: ['{components,composables,hooks,utils}/{*,*/index}'],
      },
    ],
  },
  {
    tool: 'Plasmo',
    docs: 'https://docs.plasmo.com/framework/ext-pages',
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
    docs: 'https://code.visualstudio.com/api/get-started/extension-anatomy',
    packages: ['@types/vscode'],
    uses: ['@types/vscode', '@vscode/*'],
    loads: [{ as: 'entry', files: ['src/{,web/}extension', 'src/{,web/}test/suite/index'] }],
  },
  {
    tool: 'Raycast',
    docs: 'https://developers.raycast.com/information/file-structure',
    packages: ['@raycast/api'],
    loads: [{ as: 'command', files: ['src/*', 'src/tools/*'] }],
  },
];
