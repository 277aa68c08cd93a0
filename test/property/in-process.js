// A module hook. Starting a compiler takes many times as long as checking a generated program, so the clean is
// given the one in this process.
const execute = new URL('execute.js', import.meta.url);
const sourceFor = (url) => `
  export * from ${JSON.stringify(`${url}?original`)};
  import { compileFolder } from ${JSON.stringify(execute.href)};
  export const compile = async ({ project }) => compileFolder(project.folder).diagnostics;`;

export const load = (url, context, next) =>
  url.endsWith('/dist/check/compile.js')
    ? { format: 'module', source: sourceFor(url), shortCircuit: true }
    : next(url, context);
