import { cleans } from '../support/marked.js';

cleans(
  'a comment in a component does not use the whole of a module',
  `
  // src/main.ts
  import Page from './Page.svelte';
  console.log(Page);
  // src/Page.svelte
  <script>
    import * as Card from './card';
    // The Card below
  </script>
  <!-- Totals Card -->
  <Card.Root />
  // src/card.ts
  export const Root = 1;
- export const Footer = 2;
`,
);

cleans(
  'only the shared script of a component runs as it loads',
  `
  // src/main.ts
  import { used } from './ui.js';
  console.log(used);
  // src/ui.js
- export { default as Quiet } from './Quiet.svelte';
- export { default as Loud } from './Loud.svelte';
+ import './Loud.svelte';
  export const used = 1;
- // src/Quiet.svelte
- <script module>
-   export const sizes = [1];
- </script>
- <script>
-   track();
- </script>
  // src/Loud.svelte
  <script>
    open();
  </script>
  <script module>
    track();
  </script>
`,
);
