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
