import { cleans } from '../support/marked.js';

const api = `
  // src/main.ts
  import { send } from './api';
  send();
  // src/api.ts
  export const send = () => 1;
  export const retry = () => 2;
- export const spare = () => 3;`;

cleans(
  'a mock uses what it reads of the real module, and not what it passes on',
  `${api}
  // src/main.test.ts
  vi.mock('./api', async (importOriginal) => {
    const actual = await importOriginal();
    return { ...actual, send: vi.fn(actual.retry) };
  });
`,
);

cleans(
  'nor does the type of the real module use all of it',
  `${api}
  // src/main.test.ts
  import { retry } from './api';
  vi.mock('./api', async (load) => ({ ...(await load<typeof import('./api')>()), send: vi.fn() }));
  retry();
`,
);

cleans(
  'a mock that hands the real module to other code uses all of it',
  `${api.replace('- export', '  export')}
  // src/main.test.ts
  vi.mock('./api', async (load) => wrap({ ...(await load()) }));
`,
);
