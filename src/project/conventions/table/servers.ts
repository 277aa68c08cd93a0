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
    packages: ['@fastify/autoload', 'fastify-autoload'],
    loads: [{ as: 'plugin', in: ['.', 'src'], files: ['{routes,plugins}/**'] }],
  },
  {
    tool: 'AdonisJS',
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
    packages: ['@strapi/strapi'],
    uses: ['@strapi/*', 'strapi-*', 'pg', 'mysql2', 'better-sqlite3'],
    loads: [
      { as: 'file', files: ['{config,database}/**', 'src/{api,admin,extensions,middlewares,policies,plugins}/**'] },
    ],
  },
  {
    tool: 'Medusa',
    packages: ['@medusajs/medusa'],
    uses: ['@medusajs/*', '@mikro-orm/*'],
    loads: [
      { as: 'file', files: ['src/{admin,api,jobs,links,modules,scripts,subscribers,workflows}/**', 'instrumentation'] },
    ],
  },
  {
    tool: 'Sails and Egg',
    packages: ['sails', 'egg'],
    uses: ['sails-*', 'egg-*'],
    loads: [{ as: 'file', files: ['{api,app,config,tasks}/**', '{app,agent}'] }],
  },
  {
    tool: 'Payload',
    packages: ['payload'],
    configs: ['payload.config.*'],
    loads: [{ as: 'migration', in: ['migrations', 'src/migrations'], movedBy: ['migrationDir'], files: ['*'] }],
  },
  {
    tool: 'Trigger.dev',
    packages: ['@trigger.dev/sdk'],
    configs: ['trigger.config.*'],
    loads: [{ as: 'task', in: ['trigger', 'src/trigger'], movedBy: ['dirs'], files: ['**'] }],
  },
  {
    tool: 'Sapphire',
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
    packages: ['pastel', 'gluegun'],
    loads: [{ as: 'command', in: ['src', 'source'], files: ['{commands,extensions}/**'] }],
  },
  {
    tool: 'Yeoman',
    packages: ['yeoman-generator'],
    loads: [{ as: 'generator', in: ['.', 'src'], files: ['generators/*/index', 'app/index'] }],
  },
];
