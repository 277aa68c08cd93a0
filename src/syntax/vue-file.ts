// A Vue single-file component: https://vuejs.org/api/sfc-spec
import type * as Vue from '@vue/compiler-dom';
import { onDemand } from '../base/on-demand.js';
import { HOLE } from './constant-text.js';
import {
  type Block,
  caseStyles,
  INCLUDES,
  inScope,
  isDottedName,
  isExpression,
  isReserved,
  LEAVES_SCOPE,
} from './markup.js';
import { type Markup, Names, Rejected, running, textsIn, using, writing } from './markup.js';

const vue = onDemand<typeof Vue>('@vue/compiler-dom');

const isElement = (node: Vue.TemplateChildNode): node is Vue.ElementNode => node.type === vue().NodeTypes.ELEMENT;
const isDirective = (prop: Vue.ElementNode['props'][number]): prop is Vue.DirectiveNode =>
  prop.type === vue().NodeTypes.DIRECTIVE;
const codeOf = (node: Vue.ExpressionNode | undefined): string => (node && 'content' in node ? node.content.trim() : '');

/** Empty for an attribute with no value. */
function attribute({ props }: Vue.ElementNode, name: string): string | undefined {
  const found = props.find((prop): prop is Vue.AttributeNode => !isDirective(prop) && prop.name === name);
  return found && (found.value?.content ?? '');
}

const bodyOf = ({ innerLoc }: Vue.ElementNode): string => innerLoc?.source ?? '';

function parse(text: string): Vue.ElementNode[] {
  const onError = ({ message, loc }: Vue.CompilerError): never => {
    throw new Rejected(message, loc?.start.line);
  };
  const all = vue().parse(text, { parseMode: 'sfc', onError }).children.filter(isElement);
  const single = all.filter((block) => block.tag === 'template' || (block.tag === 'script' && bodyOf(block).trim()));
  const kinds = single.map((block) => (attribute(block, 'setup') === undefined ? block.tag : 'script setup'));
  const second = kinds.findIndex((kind, index) => kinds.indexOf(kind) < index);
  if (second >= 0) throw new Rejected(`it can have only one <${kinds[second]}>`, single[second]?.loc.start.line);
  return all;
}

class TemplateReader {
  readonly tags: string[] = [];

  constructor(private readonly names: Names) {}

  read(nodes: readonly Vue.TemplateChildNode[]): string[] {
    return nodes.flatMap((node) => {
      if (node.type === vue().NodeTypes.INTERPOLATION) return expression((node as Vue.InterpolationNode).content);
      return isElement(node) ? this.element(node) : [];
    });
  }

  private element(node: Vue.ElementNode): string[] {
    const directives = node.props.filter(isDirective);
    const [loop, slot] = ['for', 'slot'].map((name) => directives.find((each) => each.name === name));
    const conditions = directives.filter(({ name }) => name === 'if' || name === 'else-if');
    const others = directives.filter((each) => each !== loop && !conditions.includes(each));
    const hasIs = attribute(node, 'is') !== undefined || directives.some(({ arg }) => codeOf(arg) === 'is');
    const isSpread = directives.some(({ name, arg }) => name === 'bind' && !arg);
    if (/^component$/i.test(node.tag) && (!hasIs || isSpread)) this.tags.push(HOLE);
    const children = this.read(node.children);
    const inside = [
      ...[node.tag, attribute(node, 'is')?.replace(/^vue:/, '')].flatMap((tag) => (tag ? this.tag(tag) : [])),
      ...this.names.use(attribute(node, 'ref') ?? '').flatMap((name) => [name, writing(name)]),
      ...others.flatMap((each) => this.directive(each)),
      ...(slot?.exp ? [inScope(codeOf(slot.exp), children)] : children),
    ];
    // A condition cannot see the variables of a loop on the same element.
    const outside = conditions.flatMap(({ exp }) => expression(exp));
    if (!loop) return [...outside, ...inside];
    if (!loop.forParseResult) throw new Rejected('v-for has an invalid expression', loop.loc.start.line);
    const { source, value, key, index } = loop.forParseResult;
    return [...outside, ...expression(source), inScope([value, key, index].map(codeOf).filter(Boolean).join(), inside)];
  }

  private tag(name: string): string[] {
    this.tags.push(name);
    const [root = '', ...keys] = name.split('.');
    return [...new Set(caseStyles(root))].flatMap((each) => this.names.use([each, ...keys].join('.')));
  }

  private directive({ name, arg, exp }: Vue.DirectiveNode): string[] {
    const [key, code] = [codeOf(arg), codeOf(exp)];
    const isComputed = arg !== undefined && 'isStatic' in arg && !arg.isStatic;
    if (name === 'bind' && isComputed) this.tags.push(HOLE);
    else if (name === 'is' || (name === 'bind' && key === 'is')) this.tags.push(...textsIn(code));
    const uses = [
      ...(isComputed ? expression(arg) : []),
      ...caseStyles(`v-${name}`).flatMap((each) => this.names.use(each)),
    ];
    if (name === 'slot') return uses;
    // `:user-name` is short for `:user-name="userName"`.
    if (name === 'bind' && !code) return [...uses, ...this.names.use(caseStyles(key)[0] ?? '')];
    if (name === 'on' && MAY_BE_STATEMENTS.test(code) && !isExpression(code)) return [...uses, running(code)];
    // A string that a bound `ref` gives names a variable.
    if (name === 'bind' && key === 'ref') uses.push(...this.names.spelledIn(code));
    if (name === 'model' && isDottedName(code) && !isReserved(code)) uses.push(writing(code));
    return [...uses, ...expression(exp)];
  }
}

const MAY_BE_STATEMENTS = /[;\n]|^(?:if|for|while|let|const|var|return|switch|try|throw)\b/;

function expression(node: Vue.ExpressionNode | undefined): string[] {
  const code = codeOf(node);
  return code === '' || (/^[a-z]+$/.test(code) && isReserved(code)) ? [] : [using(code)];
}

function blockOf(script: Vue.ElementNode, all: readonly Vue.ElementNode[]): Block {
  const { loc, innerLoc = loc, props } = script;
  const isSetup = attribute(script, 'setup') !== undefined;
  // The compiler skips an empty block. Its attributes are then lost, and so is the template's view of the other block.
  const isNeeded =
    props.some(({ name }) => name !== 'setup' && name !== 'lang') ||
    !all.some(({ tag }) => tag === 'template') ||
    (isSetup && all.some((other) => other.tag === 'script' && other !== script));
  const whenEmptied = isNeeded ? undefined : ([loc.start.offset, loc.end.offset] as const);
  const setsLanguage = attribute(script, 'lang') !== undefined;
  return { start: innerLoc.start.offset, end: innerLoc.end.offset, runsAtLoad: !isSetup, whenEmptied, setsLanguage };
}

/** A CSS module renames classes and ids, so a rule that starts with neither applies to the whole page. */
const RULE_WITHOUT_CLASS = /(?:^|[},])\s*[a-z*:[][^{};]*\{/;

function isGlobal(block: Vue.ElementNode): boolean {
  const has = (name: string) => attribute(block, name) !== undefined;
  const css = bodyOf(block);
  if (block.tag !== 'style') return has('global');
  if (has('src') || LEAVES_SCOPE.test(css)) return true;
  return !has('scoped') && (has('module') ? RULE_WITHOUT_CLASS.test(css) : css.trim() !== '');
}

/** In Pug, a dynamic tag or an interpolated one. */
const MAY_CHOOSE_TAG = /\bcomponent\b|\bis\s*=|#\{/i;

export function readVue(text: string): Markup {
  const all = parse(text);
  const scripts = all.filter(({ tag }) => tag === 'script');
  const blocks = scripts.filter((script) => bodyOf(script).trim()).map((script) => blockOf(script, all));
  const names = new Names(text, blocks);
  const reader = new TemplateReader(names);
  const uses = all.flatMap((block) => {
    const body = bodyOf(block);
    if (block.tag === 'style') return names.boundInStyle(body);
    if (block.tag === 'script')
      return [attribute(block, 'generic')].flatMap((list) => (list ? inScope('', [], list) : []));
    if (block.tag === 'template' && (attribute(block, 'lang') || 'html') === 'html') return reader.read(block.children);
    if (block.tag !== 'template') return names.spelledIn(body);
    reader.tags.push(...(MAY_CHOOSE_TAG.test(body) ? [HOLE] : (body.match(/\w+(?:-\w+)*/g) ?? [])));
    return names.inUnparsedTemplate(body);
  });
  const languages = scripts.map((script) => attribute(script, 'lang') ?? 'js');
  const isSplit = all.some((block) => block.tag !== 'style' && attribute(block, 'src') !== undefined);
  const includes = all.some(
    (block) => block.tag === 'template' && attribute(block, 'lang') && INCLUDES.test(bodyOf(block)),
  );
  const isCommonJs = scripts.some((script) => /\bmodule\.exports\b/.test(bodyOf(script)));
  return {
    blocks,
    uses,
    urls: scripts.map((script) => attribute(script, 'src') ?? ''),
    language: languages.includes('tsx') ? 'tsx' : languages.some((each) => /^t/.test(each)) ? 'ts' : undefined,
    isComplete: !isSplit && !includes && !isCommonJs && languages.every((each) => /^[jt]sx?$/.test(each)),
    actsAtLoad: all.some(isGlobal),
    tags: reader.tags,
  };
}
