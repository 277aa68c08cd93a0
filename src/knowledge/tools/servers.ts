import type { Convention } from '../convention.js';

export const SERVERS: readonly Convention[] = [
  {
    tool: 'NestJS',
    docs: 'https://docs.nestjs.com/cli/monorepo',
    packages: ['@nestjs/core', '@nestjs/cli'],
    configs: ['nest-cli.json'],
    uses: [
      '@nestjs/platform-*',
      '@nestjs/schematics',
      '@nestjs/mau',
      'source-map-support',
      'reflect-metadata',
      'rxjs',
      'class-validator',
      'class-transformer',
      'ts-loader',
      '@swc/*',
    ],
    loads: [{ as: 'entry', in: ['src'], movedBy: ['sourceRoot'], files: ['main'] }],
  },
  {
    tool: 'Nitro',
    docs: 'https://github.com/nitrojs/nitro/blob/HEAD/src/scan.ts',
    packages: ['nitropack', 'nitro'],
    configs: ['nitro.config.*'],
    aliases: { '~': ['server', '.'], '@': ['server', '.'], '~~': ['.'], '@@': ['.'] },
    prepare: ['nitro prepare', /\.nitro\//],
    sources: { in: ['.', 'server'], movedBy: ['srcDir', 'serverDir', 'scanDirs'] },
    loads: [
      { as: 'handler', files: ['{api,routes,middleware,plugins,tasks,modules}/**', 'server{,.node}'] },
      { as: 'auto-import', imported: 'exports', files: ['utils/**'] },
      { as: 'handler', in: [], movedBy: ['apiDir', 'routesDir'], files: ['**'] },
    ],
  },
  {
    tool: 'Fastify autoload',
    docs: 'https://github.com/fastify/fastify-autoload/blob/HEAD/index.js',
    packages: ['@fastify/autoload', 'fastify-autoload'],
    loads: [{ as: 'plugin', in: ['.', 'src'], files: ['{routes,plugins}/**'] }],
  },
  {
    tool: 'AdonisJS',
    docs: 'https://github.com/adonisjs/application/blob/HEAD/src/directories.ts',
    packages: ['@adonisjs/core'],
    configs: ['adonisrc.*'],
    loads: [
      {
        as: 'file',
        files: [
          '{bin,start,config,commands,contracts,providers,database}/**',
          'app/{[cC]ontrollers,[lL]isteners,[eE]xceptions,[mM]iddleware,[pP]olicies,events}/**',
          'ace',
        ],
      },
    ],
  },
  {
    tool: 'Strapi',
    docs: 'https://github.com/strapi/strapi/blob/HEAD/packages/core/core/src/configuration/get-dirs.ts',
    packages: ['@strapi/strapi'],
    uses: ['@strapi/*', 'strapi-*', 'pg', 'mysql2', 'better-sqlite3'],
    loads: [
      { as: 'file', files: ['{config,database}/**', 'src/{api,admin,extensions,middlewares,policies,plugins}/**'] },
    ],
  },
  {
    tool: 'Medusa',
    docs: 'https://github.com/medusajs/medusa/blob/HEAD/www/apps/book/app/learn/installation/page.mdx',
    packages: ['@medusajs/medusa'],
    uses: ['@medusajs/*', '@mikro-orm/*'],
    loads: [
      { as: 'file', files: ['src/{admin,api,jobs,links,modules,scripts,subscribers,workflows}/**', 'instrumentation'] },
    ],
  },
  {
    tool: 'Sails and Egg',
    docs: 'https://github.com/balderdashy/sails/blob/HEAD/lib/hooks/moduleloader/index.js',
    packages: ['sails', 'egg'],
    uses: ['sails-*', 'egg-*'],
    loads: [{ as: 'file', files: ['{api,app,config,tasks}/**', '{app,agent}'] }],
  },
  {
    tool: 'Payload',
    docs: 'https://github.com/payloadcms/payload/blob/HEAD/packages/payload/src/database/migrations/findMigrationDir.ts',
    packages: ['payload'],
    configs: ['payload.config.*'],
    loads: [{ as: 'migration', in: ['migrations', 'src/migrations'], movedBy: ['migrationDir'], files: ['*'] }],
  },
  {
    tool: 'Trigger.dev',
    docs: 'https://github.com/triggerdotdev/trigger.dev/blob/HEAD/packages/cli-v3/src/config.ts',
    packages: ['@trigger.dev/sdk'],
    configs: ['trigger.config.*'],
    loads: [
      { as: 'task', files: ['**/trigger/**'] },
      { as: 'task', in: [], movedBy: ['dirs'], files: ['**'] },
    ],
  },
  {
    tool: 'Mastra',
    docs: 'https://www.npmjs.com/package/mastra',
    packages: ['mastra'],
    loads: [
      {
        as: 'entry',
        in: ['src/mastra'],
        files: ['{index,instrumentation,storage,observability,logger,server,studio}'],
      },
      { as: 'tool, workflow or agent', in: ['src/mastra'], files: ['tools/**', 'workflows/*', 'agents/*/**'] },
    ],
  },
  {
    tool: 'Sapphire',
    docs: 'https://github.com/sapphiredev/framework/tree/HEAD/src/lib/structures',
    packages: ['@sapphire/framework'],
    loads: [
      {
        as: 'piece',
        in: ['.', 'src'],
        files: ['{commands,listeners,preconditions,arguments,interaction-handlers,routes}/**'],
      },
    ],
  },
  {
    tool: 'oclif',
    docs: 'https://github.com/oclif/core/blob/main/src/interfaces/pjson.ts',
    packages: ['@oclif/core', '@oclif/command'],
    selects: ['commands', 'commands.target'],
    loads: [{ as: 'command', files: ['src/{commands,hooks}/**', 'bin/*'] }],
  },
  {
    tool: 'Pastel and Gluegun',
    docs: 'https://github.com/infinitered/gluegun/blob/HEAD/src/loaders/plugin-loader.ts',
    packages: ['pastel', 'gluegun'],
    loads: [{ as: 'command', in: ['src', 'source'], files: ['{commands,extensions}/**'] }],
  },
  {
    tool: 'Yeoman',
    docs: 'https://github.com/yeoman/environment/blob/HEAD/src/generator-lookup.ts',
    packages: ['yeoman-generator'],
    loads: [{ as: 'generator', in: ['.', 'src'], files: ['{,generators/,lib/generators/}*/index'] }],
  },
];
