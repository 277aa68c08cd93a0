import type { Convention } from '../convention.js';

const DRIVERS = [
  'pg',
  'pg-*',
  'postgres',
  'mysql',
  'mysql2',
  'mariadb',
  'sqlite3',
  'better-sqlite3',
  'mssql',
  'tedious',
  'oracledb',
  'mongodb',
  '@libsql/client',
];

export const DATA: readonly Convention[] = [
  {
    tool: 'Prisma',
    packages: ['prisma', '@prisma/client'],
    configs: ['prisma.config.*', 'prisma/schema.prisma'],
    uses: ['prisma', '@prisma/client'],
    loads: [{ as: 'seed', files: ['prisma/seed{,/index}'] }],
  },
  {
    tool: 'Drizzle',
    docs: 'https://orm.drizzle.team/docs/drizzle-config-file',
    packages: ['drizzle-kit'],
    configs: ['drizzle{,[.-]*}.config.*'],
    selects: ['schema'],
    uses: DRIVERS,
  },
  {
    tool: 'TypeORM',
    docs: 'https://typeorm.io/docs/data-source/data-source-options',
    packages: ['typeorm'],
    configs: ['ormconfig.*'],
    selects: ['entities', 'migrations', 'subscribers'],
    uses: [...DRIVERS, 'reflect-metadata', 'ts-node'],
    loads: [{ as: 'migration', files: ['**/{migration,migrations}/*'] }],
  },
  {
    tool: 'MikroORM',
    packages: ['@mikro-orm/core'],
    configs: ['mikro-orm.config.*'],
    selects: ['entities', 'entitiesTs', 'path', 'pathTs'],
    uses: ['@mikro-orm/*'],
    loads: [{ as: 'migration or seeder', files: ['**/{migrations,seeders}/*'] }],
  },
  {
    tool: 'Knex',
    docs: 'https://github.com/knex/knex/tree/HEAD/lib/migrations',
    packages: ['knex'],
    configs: ['knexfile.*'],
    selects: ['directory'],
    uses: [...DRIVERS, 'ts-node'],
    loads: [{ as: 'migration or seed', files: ['**/{migrations,seeds}/*'] }],
  },
  {
    tool: 'Sequelize',
    packages: ['sequelize', 'sequelize-cli'],
    configs: ['.sequelizerc'],
    uses: DRIVERS,
    loads: [{ as: 'migration or seeder', files: ['**/{migrations,seeders}/*', 'config/{config,database}'] }],
  },
  // A migration is a record: a database that has run it fails when its file is gone.
  {
    tool: 'Any migration tool',
    always: true,
    loads: [{ as: 'migration', files: ['**/{migration,migrations}/**/{,[a-zA-Z]}[0-9]*'] }],
  },
  {
    tool: 'Convex',
    docs: 'https://github.com/get-convex/convex-js/blob/main/src/bundler/index.ts',
    packages: ['convex'],
    configs: ['convex.json'],
    loads: [{ as: 'function', in: ['convex', 'src/convex'], movedBy: ['functions'], files: ['**'] }],
  },
  {
    tool: 'Sanity',
    packages: ['sanity'],
    configs: ['sanity.{config,cli,blueprint}.*'],
    uses: ['styled-components'],
    loads: [{ as: 'migration', files: ['migrations/**'] }],
  },
  {
    tool: 'GraphQL Code Generator',
    packages: ['@graphql-codegen/cli'],
    uses: ['@graphql-codegen/*', '@parcel/watcher'],
    loads: [{ as: 'config', files: ['codegen'] }],
  },
];
