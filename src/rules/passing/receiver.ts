// A parameter that takes an object: the props of a component, or the options of a function.
import type { ts } from '../../compiler.cjs';
import type { Reason } from '../../reasons/reason.js';
import type { Signature } from '../references/call.js';
import type { Context } from '../rule.js';

export interface Doubt {
  readonly reason: Reason;
  readonly site?: ts.Node;
}

/** One call, or one element. */
export interface Sender {
  readonly node: ts.Node;
  /** An expression or attributes. Undefined when it passes nothing. */
  readonly object: ts.Expression | undefined;
  /** The keys that it may pass with no object written at the node. Undefined among them stands for any. */
  readonly keys?: readonly (string | undefined)[];
  /** It makes an element, which other code may get before the component does. */
  readonly isElement: boolean;
  readonly hasChildren: boolean;
}

export interface Senders {
  readonly listed: readonly Sender[];
  /** Why there may be others. */
  readonly doubt?: Doubt;
  /** A `memo` stands between them and the function. */
  readonly isMemoized?: boolean;
  /** The objects that are set on a component to describe its props. */
  readonly descriptions?: readonly ts.ObjectLiteralExpression[];
}

export interface Receiver {
  readonly kind: 'prop' | 'option';
  readonly signature: Signature;
  readonly parameter: ts.ParameterDeclaration | undefined;
  /** On the parameter, or as an argument of `FC`, `memo` or `forwardRef`. */
  readonly types: readonly ts.TypeNode[];
  /** For a method this may start the type checker, so ask last. */
  senders(): Senders;
}

export const fileNameOf = (node: ts.Node, { project }: Context): string =>
  project.relative(node.getSourceFile().fileName);
