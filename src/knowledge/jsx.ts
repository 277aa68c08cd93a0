// What JSX compiles to.
import { ts } from '../compiler.cjs';

/** The values of `jsx` with which the compiler imports the factory itself. */
export const AUTOMATIC_JSX: readonly unknown[] = [ts.JsxEmit.ReactJSX, ts.JsxEmit.ReactJSXDev];
/** With any other value, JSX is left to a bundler. */
export const CLASSIC_JSX = ts.JsxEmit.React;
/** The object that has the factory, and the compiler option that names another. */
export const JSX_OBJECT = { name: 'React', option: 'reactNamespace' } as const;
/** The factories that bundlers are commonly set up with. */
export const USUAL_JSX_FACTORIES: readonly string[] = ['h', 'jsx', 'Fragment', 'createElement', 'm'];
/** The end of the keys, or the option, under which esbuild, Babel, SWC, Oxc, Rollup and Bun take a factory. */
export const FACTORY_SETTING =
  /(?:^|\.)(?:jsx[-_.]?(?:factory|fragment(?:Factory|Pragma)?|pragma(?:Frag)?)|pragma(?:Frag)?)$/i;
/** A setting and its value, with which JSX needs the usual object in scope. */
export const CLASSIC_RUNTIME = /runtime=classic$|^(?:jsx|mode)=(?:classic|transform)$/i;

const LINT_CONFIG = /eslint[^/]*$|\/package\.json$/;
const LINT_RULE_OFF = /jsx-runtime|in-jsx-scope["']?\s*:[\s[]*["']?(?:off|0)|["']next(?:\/[\w-]+)?["']/;

/** Tools that want the usual object in scope whatever the tsconfig says, `unless` the file that sets them up says otherwise. */
export const WANTS_JSX_OBJECT: readonly { file?: RegExp; sign: RegExp; unless: RegExp }[] = [
  // Babel before 8: https://babeljs.io/docs/babel-preset-react#runtime. Before a colon, the name is a dependency.
  { sign: /@babel\/(?:(?:preset-)?react|(?:plugin-)?transform-react-jsx)["'](?!\s*:)/, unless: /automatic/ },
  // https://swc.rs/docs/configuration/compilation#jsctransformreactruntime
  { sign: /\bjsc["']?\s*:\s*\{/, unless: /automatic/ },
  // https://github.com/jsx-eslint/eslint-plugin-react/blob/master/docs/rules/react-in-jsx-scope.md
  {
    file: LINT_CONFIG,
    sign: /plugin:react\/(?:recommended|all)|react(?:plugin)?\.configs(?:\.flat)?\.(?:recommended|all)\b|["']airbnb["']|in-jsx-scope/i,
    unless: LINT_RULE_OFF,
  },
];
