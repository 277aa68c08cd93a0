// Whether one key of the object that a function takes is dead, and the edits that take it out of the function and its calls.
import { ts } from '../../compiler.cjs';
import { lazy } from '../../base/memo.js';
import { type Edit, removal } from '../../edit/edit.js';
import { COMPONENTS } from '../../knowledge/calls/special-calls.js';
import { CHILDREN } from '../../knowledge/view-calls.js';
import { ELEMENT_PROPS } from '../../knowledge/view-types.js';
import type { Reason } from '../../reasons/reason.js';
import { isJavaScript, mayReadArguments, staticName } from '../../syntax/nodes.js';
import { referencesOf } from '../../syntax/scopes.js';
import { isKey } from '../keys/steps.js';
import { readsOfAnyThis } from '../keys/this-reads.js';
import { literalOf } from '../folding.js';
import { isEditable } from '../members/file-around.js';
import { callOf } from '../references/call.js';
import { docOf, removeParamTags } from '../references/doc.js';
import type { Context } from '../rule.js';
import { objectsShownBy } from '../state/forced-render.js';
import { type DeclaredProp, propsDeclaredBy } from './declared-props.js';
import { usesOfSameValue } from './known-uses.js';
import { Passed, type Setting, valueOfSetting } from './passed.js';
import { type Doubt, fileNameOf, type Receiver } from './receiver.js';
import { declareAfter } from './default-constant.js';
import { Rewrite } from './rewrite.js';
import { Taken, takenBy, type Taking } from './taken.js';

/** `held` when it looks dead. */
export type Stays = Doubt & { readonly held?: boolean };
export interface Goes {
  readonly message: string;
  edits(): Edit[] | Reason;
}

/** A named or a written-out type in a doc comment, as opposed to `{string}` and `{Object}`. */
const DOC_TYPE = /@(?:type|typedef|template|overload)\b|@param\s+\{(?!Object\})[A-Z{i]/;

const isRead = (taking: Taking): boolean =>
  !ts.isBindingElement(taking) || !ts.isIdentifier(taking.name) || referencesOf(taking).length > 0;

export class Props {
  readonly taken: Taken;
  readonly declared = lazy(() => propsDeclaredBy(this.receiver.types, this.context));
  readonly passed = lazy(() => new Passed(this.receiver.senders().listed, this.context));

  constructor(
    readonly receiver: Receiver,
    private readonly context: Context,
  ) {
    const { parameter, signature } = receiver;
    this.taken = parameter ? takenBy(parameter) : new Taken();
    const { node, file } = signature;
    if (file.summary.evaluates || (file.text.includes('arguments') && mayReadArguments(node)))
      this.taken = new Taken().addReferences([node]);
  }

  /** Without a type, what the calls pass is part of what it takes. */
  keys(): string[] {
    const isTyped = this.receiver.types.length > 0;
    const others = isTyped ? this.declared().byKey.keys() : this.takesKeys() ? this.passed().settings.keys() : [];
    return [...new Set([...this.taken.byKey.keys(), ...others])].filter(isKey);
  }

  /** The code that a marker on the key can be on, with the one that a finding points at first. */
  placesOf(key: string): ts.Node[] {
    const takings = this.taken.byKey.get(key) ?? [];
    const members = this.membersOf(key).map(({ node }) => node);
    return [
      ...takings.filter(ts.isBindingElement),
      ...members,
      ...this.descriptionsOf(key),
      ...takings,
      ...this.settingsOf(key),
    ];
  }

  membersOf(key: string): readonly DeclaredProp[] {
    return this.declared().byKey.get(key) ?? [];
  }

  judge(key: string): Goes | Stays {
    const { receiver, taken } = this;
    const takings = taken.byKey.get(key) ?? [];
    const members = this.membersOf(key);
    const isUsed = takings.some(isRead);
    if (taken.wholes[0]) return { reason: { kind: 'prop-in-whole-object' }, site: taken.wholes[0] };
    const rest = taken.rests.find(({ parent }) => !takings.some((taking) => taking.parent === parent));
    if (rest) return { reason: { kind: 'prop-in-rest' }, site: rest };
    if (isUsed && members.some(({ node }) => !node.questionToken)) return { reason: { kind: 'prop-in-use' } };
    if ((receiver.types.length > 0 && members.length === 0) || this.hasDocType())
      return { reason: { kind: 'prop-type-elsewhere' } };

    const { listed, doubt } = receiver.senders();
    const isPassed = this.passed().has(
      key,
      takings.length === 1 ? takings.flatMap((taking) => usesOfSameValue(taking, this.context)) : [],
    );
    if (isUsed && isPassed) return { reason: { kind: 'prop-in-use' }, site: this.settingsOf(key)[0] };
    if (receiver.kind === 'prop' && ELEMENT_PROPS.has(key) && (isPassed || key !== CHILDREN))
      return { reason: { kind: 'prop-of-library' } };
    if (doubt || listed.length === 0)
      return {
        ...(doubt ?? { reason: { kind: 'parameter-uncalled' } }),
        held: doubt?.site !== undefined && listed.length > 0,
      };
    const obstacle = this.passed().doubtOn(key) ?? this.obstacleTo(key, isUsed);
    if (obstacle) return { ...obstacle, held: obstacle.reason.kind !== 'prop-from-variable' };
    return { message: isPassed ? 'never read' : 'never passed', edits: () => this.editsFor(key) };
  }

  private takesKeys(): boolean {
    return this.receiver.kind === 'prop' || (this.taken.wholes.length === 0 && this.taken.byKey.size > 0);
  }

  private hasDocType(): boolean {
    const { signature } = this.receiver;
    return isJavaScript(signature.file.tree) && DOC_TYPE.test(docOf(signature)?.text ?? '');
  }

  private settingsOf(key: string): readonly Setting[] {
    return this.passed().settings.get(key) ?? [];
  }

  private descriptionsOf(key: string): ts.Node[] {
    const { descriptions = [] } = this.receiver.senders();
    return descriptions.flatMap(({ properties }) => properties.filter(({ name }) => staticName(name) === key));
  }

  private obstacleTo(key: string, isUsed: boolean): Doubt | undefined {
    const { context, receiver, taken } = this;
    const values = this.settingsOf(key)
      .flatMap((setting) => valueOfSetting(setting) ?? [])
      .filter(ts.isExpression);
    const locked = this.placesOf(key).find((node) => !isEditable(context, node));
    if (locked) return { reason: { kind: 'argument-locked', file: fileNameOf(locked, context) }, site: locked };
    const acting = values.find((value) => !ts.isStringLiteral(value) && !context.pure(value));
    if (acting) return { reason: { kind: 'argument-effects', file: fileNameOf(acting, context) }, site: acting };
    if (isUsed) return undefined;
    // `options.done()` gives `done` the object as its `this`.
    const lends = [...taken.byKey.values()].flat().some((taking) => !ts.isBindingElement(taking) && callOf(taking));
    if (lends && readsOfAnyThis(context).keys.has(key)) return { reason: { kind: 'prop-in-whole-object' } };
    const changes = receiver.senders().isMemoized && values.some((value) => !literalOf(context, value));
    const { node } = receiver.signature;
    // `<List rows={rows} version={version} />` shows rows that were changed in place.
    const showsObjects = () => !COMPONENTS.handlers.test(key) && objectsShownBy(node).size > 0;
    return changes && (showsObjects() || context.rendersOtherChanges(node.body ?? node))
      ? { reason: { kind: 'prop-forces-render' } }
      : undefined;
  }

  private editsFor(key: string): Edit[] | Reason {
    const { signature, parameter } = this.receiver;
    const rewrite = new Rewrite(this.context, this.receiver.kind === 'prop' ? 'props' : 'params');
    const takings = this.taken.byKey.get(key) ?? [];
    const elements = takings.filter(ts.isBindingElement);
    const [member] = this.membersOf(key);
    const type = member && ts.isPropertySignature(member.node) ? member.node.type : undefined;
    for (const declaration of elements)
      rewrite.addName({
        declaration,
        value: declaration.initializer,
        type,
        declare: (code) => declareAfter(declaration, code),
      });
    rewrite.addValue(
      takings.filter((taking) => !ts.isBindingElement(taking)),
      undefined,
    );
    const folded = rewrite.finish();
    if (!Array.isArray(folded)) return folded;
    const owner = parameter && ts.isIdentifier(parameter.name) ? parameter.name.text : String.raw`[\w$]+`;
    const tags = [
      ...new Set(
        docOf(signature)?.text.match(
          new RegExp(
            String.raw`(?<=[\s[])${owner.replaceAll('$', '\\$')}\.${key.replace(/\W/g, '\\$&')}(?![\w$.])`,
            'g',
          ),
        ),
      ),
    ];
    const isBare =
      parameter &&
      !ts.isIdentifier(parameter.name) &&
      signature.node.parameters.every(({ name }) => name.getText() !== key);
    const untagged = [...tags, ...(isBare ? [key] : [])].flatMap((tag) => removeParamTags(signature, tag, [tag]));
    return [
      ...folded,
      ...untagged,
      ...[...elements, ...this.descriptionsOf(key), ...this.settingsOf(key)].map(removal),
    ];
  }
}
