import type { Convention } from '../convention.js';

export const SITES: readonly Convention[] = [
  {
    tool: 'Gatsby',
    docs: 'https://www.gatsbyjs.com/docs/reference/gatsby-project-structure/',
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
    ],
  },
  {
    tool: 'Docusaurus',
    docs: 'https://docusaurus.io/docs/installation#project-structure',
    packages: ['@docusaurus/core'],
    configs: ['docusaurus.config.*'],
    uses: ['@docusaurus/*', '@mdx-js/react', 'react', 'react-dom'],
    loads: [{ as: 'file', files: ['sidebars*', 'src/{pages,theme}/**'] }],
  },
  {
    tool: 'VitePress',
    docs: 'https://vitepress.dev/guide/custom-theme',
    packages: ['vitepress'],
    configs: ['.vitepress/config.*'],
    uses: ['vue'],
    loads: [{ as: 'file', files: ['**/.vitepress/{config,theme}/index', '**/*.{data,paths}'] }],
  },
  {
    tool: 'VuePress',
    docs: 'https://vuepress.vuejs.org/guide/configuration.html',
    packages: ['vuepress'],
    loads: [{ as: 'file', files: ['**/.vuepress/**'] }],
  },
  {
    tool: 'Nextra',
    docs: 'https://nextra.site/docs/file-conventions/meta-file',
    packages: ['nextra'],
    loads: [{ as: 'meta file', files: ['**/_meta{,.*}'] }],
  },
  {
    tool: 'Eleventy',
    docs: 'https://www.11ty.dev/docs/data-js/',
    packages: ['@11ty/eleventy'],
    loads: [
      { as: 'template or data file', files: ['**/*.{11ty,11tydata}', '**/{_data,_includes}/**'] },
      { as: 'data file', in: [], movedBy: ['dir.data'], files: ['**'] },
    ],
    configs: ['{eleventy.config,.eleventy}.*'],
  },
];
