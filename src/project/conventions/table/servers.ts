import type { Convention } from '../convention.js';

export const SERVERS: readonly Convention[] = [
  {
    tool: 'NestJS',
    docs: 'https://docs.nestjs.com/cli/monorepo',
    packages: ['@nestjs/core'],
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
    docs: 'https://nitro.build/guide/routing',
    packages: ['nitropack', 'nitro'],
    configs: ['nitro.config.*'],
    loads: [
      {
        as: 'handler',
        in: ['.', 'server'],
        movedBy: ['srcDir', 'serverDir'],
        files: ['{api,routes,middleware,plugins,tasks}/**', 'server'],
      },
      { as: 'auto-import', imported: 'exports', in: ['server'], movedBy: ['srcDir'], files: ['utils/**'] },
    ],
  },
  {
    tool: 'Fastify autoload',
    docs: 'https://github.com/fastify/fastify-autoload',
    packages: ['@fastify/autoload', 'fastify-autoload'],
    loads: [{ as: 'plugin', in: ['.', 'src'], files: ['{routes,plugins}/**'] }],
  },
  {
    tool: 'AdonisJS',
    docs: 'https://docs.adonisjs.com/guides/getting-started/folder-structure',
    packages: ['@adonisjs/core'],
    configs: ['adonisrc.*'],
    loads: [
      {
        as: 'file',
        files: ['{bin,start,config,commands,providers,database}/**', 'app/{controllers,Controllers}/**', 'ace'],
      },
    ],
  },
  {
    tool: 'Strapi',
    docs: 'https://docs.strapi.io/cms/project-structure',
    packages: ['@strapi/strapi'],
    uses: ['@strapi/*', 'strapi-*', 'pg', 'mysql2', 'better-sqlite3'],
    loads: [
      { as: 'file', files: ['{config,database}/**', 'src/{api,admin,extensions,middlewares,policies,plugins}/**'] },
    ],
  },
  {
    tool: 'Medusa',
    docs: 'https://docs.medusajs.com/learn/installation#project-files',
    packages: ['@medusajs/medusa'],
    uses: ['@medusajs/*', '@mikro-orm/*'],
    loads: [
      { as: 'file', files: ['src/{admin,api,jobs,links,modules,scripts,subscribers,workflows}/**', 'instrumentation'] },
    ],
  },
  {
    tool: 'Sails and Egg',
    docs: 'https://sailsjs.com/documentation/anatomy',
    packages: ['sails', 'egg'],
    uses: ['sails-*', 'egg-*'],
    loads: [{ as: 'file', files: ['{api,app,config,tasks}/**', '{app,agent}'] }],
  },
  {
    tool: 'Payload',
    docs: 'https://payloadcms.com/docs/database/migrations',
    packages: ['payload'],
    configs: ['payload.config.*'],
    loads: [{ as: 'migration', in: ['migrations', 'src/migrations'], movedBy: ['migrationDir'], files: ['*'] }],
  },
  {
    tool: 'Trigger.dev',
    docs: 'https://trigger.dev/docs/config/config-file',
    packages: ['@trigger.dev/sdk'],
    configs: ['trigger.config.*'],
    loads: [{ as: 'task', in: ['trigger', 'src/trigger'], movedBy: ['dirs'], files: ['**'] }],
  },
  {
    tool: 'Sapphire',
    docs: 'https://sapphirejs.dev/docs/Guide/getting-started/getting-started-with-sapphire',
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
    docs: 'https://oclif.io/docs/command_discovery_strategies',
    packages: ['@oclif/core', '@oclif/command'],
    selects: ['commands', 'commands.target'],
    loads: [{ as: 'command', files: ['src/{commands,hooks}/**', 'bin/*'] }],
  },
  {
    tool: 'Pastel and Gluegun',
    docs: 'https://github.com/vadimdemedes/pastel',
    packages: ['pastel', 'gluegun'],
    loads: [{ as: 'command', in: ['src', 'source'], files: ['{commands,extensions}/**'] }],
  },
  {
    tool: 'Yeoman',
    docs: 'https://yeoman.io/authoring/',
    packages: ['yeoman-generator'],
    loads: [{ as: 'generator', in: ['.', 'src'], files: ['generators/*/index', 'app/index'] }],
  },
];
