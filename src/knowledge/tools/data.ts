import type { Convention, Loaded } from '../convention.js';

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

/** The glob that finds them is often in the environment, and so not in the repository. */
const ENTITIES: Loaded = {
  as: 'entity schema',
  files: ['**/*'],
  containing: String.raw`new EntitySchema\b`,
  held: true,
};

export const DATA: readonly Convention[] = [
  {
    tool: 'Prisma',
    docs: 'https://www.prisma.io/docs/orm/reference/prisma-config-reference',
    packages: ['prisma', '@prisma/client'],
    configs: ['prisma.config.*', '.config/prisma.*', 'prisma/schema.prisma'],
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
    loads: [{ as: 'migration', files: ['**/{migration,migrations}/*'] }, ENTITIES],
  },
  {
    tool: 'MikroORM',
    docs: 'https://github.com/mikro-orm/mikro-orm/blob/HEAD/packages/cli/src/CLIHelper.ts',
    packages: ['@mikro-orm/core'],
    configs: ['mikro-orm.config.*'],
    selects: ['entities', 'entitiesTs', 'path', 'pathTs'],
    uses: ['@mikro-orm/*'],
    loads: [{ as: 'migration or seeder', files: ['**/{migrations,seeders}/*'] }, ENTITIES],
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
    docs: 'https://github.com/sequelize/cli/blob/HEAD/src/core/yargs.js',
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
    docs: 'https://github.com/sanity-io/sanity/blob/06c4e795c77d35f40692dd617513201c4e9c394a/packages/sanity/src/_internal/cli/commands/migration/utils/resolveMigrationScript.ts',
    packages: ['sanity'],
    configs: ['sanity.{config,cli,blueprint}.*'],
    uses: ['styled-components'],
    loads: [{ as: 'migration', files: ['migrations/**'] }],
  },
  {
    tool: 'GraphQL Code Generator',
    docs: 'https://github.com/dotansimha/graphql-code-generator/blob/HEAD/packages/graphql-codegen-cli/src/config.ts',
    packages: ['@graphql-codegen/cli'],
    uses: ['@graphql-codegen/*', 'graphql-codegen-*', 'codegen-*', '@parcel/watcher'],
    generates: [{ phrases: [/^export type Maybe<T> = /m, /^export type Scalars = \{/m] }],
    loads: [{ as: 'config', files: ['codegen'] }],
  },
  {
    tool: 'Supabase',
    packages: ['supabase'],
    generates: [
      { path: /\/(?:database\.types|integrations\/supabase\/types)\.ts$/, phrases: [/\bDatabase\b/] },
      { phrases: [/^export (?:type|interface) Database\b/m, /\bTables: \{/, /\b(?:Row|Views): \{/] },
    ],
  },
  {
    tool: 'openapi-typescript',
    packages: ['openapi-typescript'],
    generates: [{ phrases: [/^export (?:interface|type) paths\b/m, /^export (?:interface|type) components\b/m] }],
  },
];
