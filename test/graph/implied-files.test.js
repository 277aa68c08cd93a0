import { cleans } from '../support/marked.js';

cleans(
  'the source of a bundle that has a folder of its own stays',
  `
    // action.yml
    runs:
      main: dist/index.js
      post: dist/cleanup/index.js
    // src/index.ts
    console.log(1);
    // src/cleanup.ts
    export const done = finish();
  - // src/spare.ts
  - export const spare = 1;
  `,
);

cleans(
  "the project's own JSX runtime stays for JSX in a .js file",
  `
    // src/main.js
    console.log(<p />);
    // src/view/jsx-runtime.js
    export const jsx = () => 1;
  `,
  { compilerOptions: { jsx: 'react-jsx', jsxImportSource: './view' } },
);
