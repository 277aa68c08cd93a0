import type { Convention } from '../convention.js';

export const SITES: readonly Convention[] = [
  {
    tool: 'Gatsby',
    docs: 'https://gatsbyjs.com/docs/gatsby-project-structure',
    packages: ['gatsby'],
    configs: ['gatsby-{config,node}.*'],
    uses: ['react', 'react-dom'],
    loads: [
      {
        as: 'file',
        files: [
          '{,plugins/**/}gatsby-{browser,ssr}',
          'src/{pages,api,templates}/**',
          'src/html',
          'src/{gatsby-*,@*}/**',
        ],
      },
      { as: 'query fragment', files: ['src/**'], containing: 'graphql`[^`]*\\bfragment\\s' },
    ],
  },
  {
    tool: 'Docusaurus',
    docs: 'https://docusaurus.io/docs/creating-pages',
    packages: ['@docusaurus/core'],
    configs: ['docusaurus.config.*'],
    uses: ['@docusaurus/*', '@mdx-js/react', 'react', 'react-dom'],
    aliases: { '@site': ['.'], '@theme': ['src/theme'] },
    provides: /^@(?:theme|theme-original|generated|docusaurus)\//,
    loads: [{ as: 'file', files: ['sidebars*', 'src/{pages,theme}/**'], except: ['src/pages/**/_*'] }],
  },
  {
    tool: 'VitePress',
    docs: 'https://github.com/vuejs/vitepress/tree/main/src/node',
    packages: ['vitepress'],
    configs: ['.vitepress/config.*'],
    uses: ['vue'],
    loads: [{ as: 'file', files: ['**/.vitepress/{config,theme}/index', '**/*.{data,paths}'] }],
  },
  {
    tool: 'VuePress',
    docs: 'https://github.com/vuepress/core/tree/HEAD/packages/cli/src',
    packages: ['vuepress'],
    loads: [{ as: 'file', files: ['**/.vuepress/**', 'vuepress.client'] }],
  },
  {
    tool: 'Nextra',
    docs: 'https://github.com/shuding/nextra/blob/HEAD/packages/nextra/src/server/page-map/find-meta-and-page-file-paths.ts',
    // The site that renders the pages may lie in another repository.
    always: true,
    loads: [{ as: 'Nextra meta file', files: ['**/_meta{,.*}'] }],
  },
  {
    tool: 'Hexo',
    docs: 'https://github.com/hexojs/hexo/blob/HEAD/lib/hexo/load_plugins.ts',
    packages: ['hexo'],
    uses: ['hexo-*'],
    loads: [{ as: 'script', files: ['{,themes/*/}{scripts,source}/**'] }],
  },
  {
    tool: 'Eleventy',
    docs: 'https://github.com/11ty/eleventy/blob/HEAD/src/defaultConfig.js',
    packages: ['@11ty/eleventy'],
    configs: ['{eleventy.config,buildawesome.config,.eleventy}.*'],
    loads: [
      { as: 'template or data file', files: ['**/*.{11ty,11tydata,server,data}', '**/{_data,_includes}/**'] },
      { as: 'data file', in: [], movedBy: ['dir.data', 'dir.includes', 'dir.layouts'], files: ['**'] },
    ],
  },
];
