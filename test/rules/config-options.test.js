import { opted } from './opted.js';

const names = (files) => opted('config-options', files).names;

describe('a constant object', () => {
  test.each([
    ['log(config.db.host);', ['config.db.tries', 'config.on']],
    ["const { db: { host }, on } = config;\nlog(host, on, config['on']);", ['config.db.tries']],
    ['const db = config.db;\nlog(db.host.length, config.on as typeof config);', ['config.db.tries']],
    ['log(config.db);', ['config.on']],
    ['log(config.db[key], config.on);', []],
    ["log(config.db.hasOwnProperty('x'), config.on);", []],
    ['const { on, ...rest } = config;\nlog(on, rest);', []],
    ['log({ ...config });', []],
  ])('read as %j', (code, expected) => {
    expect(names(`const config = { db: { host: 'a', tries: 3 }, on: true } as const;\n${code}`)).toEqual(expected);
  });

  test('that an entry exports, or whose methods read it, has no unread key', () => {
    expect(names('export const config = { a: 1, b: 2 };\nlog(config.a);')).toEqual([]);
    expect(names('const config = { a: 1, f() { return this.a; } };\nlog(config.f());')).toEqual([]);
  });

  test('in a test is no config', () => {
    expect(names({ 'src/main.ts': 'log(1);', 'src/a.test.ts': 'const mock = { a: 1, b: 2 };\nlog(mock.a);' })).toEqual(
      [],
    );
  });
});

describe('imported JSON', () => {
  const files = {
    'src/limits.json': '{ "$schema": "x", "db": { "host": "a", "tries": 3 } }',
    'src/main.ts': "import limits from './limits.json';\nlog(limits.db.host);",
  };

  test('is reported where the key stands', () => {
    expect(opted('config-options', files).findings).toMatchObject([
      { file: 'src/limits.json', name: 'db.tries', column: 40, action: 'report' },
    ]);
  });

  test('is left alone when something else names the file', () => {
    expect(names({ ...files, 'deploy.sh': 'jq . src/limits.json' })).toEqual([]);
  });
});

describe('an env file', () => {
  test('has its unread keys reported, also those that only dead code reads', () => {
    const files = {
      'package.json': JSON.stringify({ private: true, dependencies: { '@clerk/nextjs': '1' } }),
      '.env': ['APP_PORT', 'export SPARE', 'OLD', 'IN_CI', 'BASE', 'DB_EU', 'NODE_ENV', 'NEXT_PUBLIC_CLERK_KEY']
        .map((key) => `${key}=\${BASE}\r\n`)
        .join(''),
      'deploy.sh': 'echo $IN_CI',
      'tests/.env.sample': 'PARSED_BY_A_TEST=1',
      'README.md': 'Set SPARE.',
      'src/main.ts': 'log(process.env.APP_PORT, process.env[`DB_${region}`]);',
      'src/old.ts': 'export const old = process.env.OLD;',
    };
    expect(names(files)).toEqual(['SPARE', 'OLD']);
  });

  test.each(['"a\nSECRET=\nb"', "'a\nSECRET=1'", '-----BEGIN KEY-----\nSECRET=\n-----END KEY-----', '"a\nSECRET='])(
    'never gives away part of the value %j',
    (value) => {
      const { findings } = opted('config-options', { '.env': `KEY_A=${value}\n`, 'src/main.ts': '' });
      expect(findings.map(({ name }) => name)).toEqual(['KEY_A']);
      expect(JSON.stringify(findings)).not.toContain('SECRET');
    },
  );
});
