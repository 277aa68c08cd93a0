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
          '{,plugins/*/}gatsby-{browser,ssr}',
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
    packages: ['vuepress'],
    loads: [{ as: 'file', files: ['**/.vuepress/**'] }],
  },
  {
    tool: 'Nextra',
    packages: ['nextra'],
    loads: [{ as: 'meta file', files: ['**/_meta{,.*}'] }],
  },
  {
    tool: 'Eleventy',
    packages: ['@11ty/eleventy'],
    loads: [
      { as: 'template or data file', files: ['**/*.{11ty,11tydata}', '**/{_data,_includes}/**'] },
      { as: 'data file', in: [], movedBy: ['dir.data'], files: ['**'] },
    ],
    configs: ['{eleventy.config,.eleventy}.*'],
  },
];
