// Gives the summary of a file's text, and walks each text once.
import { memo } from '../base/memo.js';
import { type Facts, FILE } from '../facts/facts.js';
import type { MemberFacts } from '../facts/member-facts.js';
import { memberFactsOf, readScript, scriptOf, type Script } from '../facts/read.js';
import type { Summary } from '../facts/summary.js';
import type { Project, Source } from '../project/model.js';
import { link } from './link.js';
import type { Module } from './modules.js';

export interface FactsStore {
  /** These will be asked for soon, in this order. */
  expect?(scripts: readonly Script[]): void;
  get(script: Script): Facts | undefined;
  set(script: Script, facts: Facts): void;
  getMembers?(script: Script): MemberFacts | undefined;
  setMembers?(script: Script, members: MemberFacts): void;
}

/** In characters: about half a million lines. */
const LARGE = 15_000_000;

function storeInMemory(): FactsStore {
  const byText = memo<string, Map<string, Facts>>(() => new Map());
  return {
    get: ({ path, text }) => byText(path).get(text),
    set: ({ path, text }, facts) => void byText(path).set(text, facts),
  };
}

export class Reader {
  private readonly original = new Map<string, { text: string; summary: Summary }>();
  private readonly edited = new Map<string, { text: string; summary: Summary }>();
  private readonly modules = new WeakMap<Summary, Module>();

  /** A `frugal` one keeps no tree that nobody has asked for, and none of a file's old text. */
  constructor(
    { sources }: Project,
    private readonly store = storeInMemory(),
    private readonly frugal = [...sources.values()].reduce((sum, { text }) => sum + text.length, 0) > LARGE,
  ) {}

  /** Lets other threads start on texts whose summaries will be asked for in this order. */
  expect(texts: readonly (readonly [Source, string])[]): void {
    this.store.expect?.(texts.map(([source, text]) => scriptOf(source, text)));
  }

  /** The file has been edited or deleted. */
  release(path: string): void {
    if (this.frugal) this.original.delete(path);
  }

  /** The same object in every pass that has the same text, so that what is known of it lasts. */
  moduleOf(source: Source, text: string): Module {
    const summary = this.summaryOf(source, text);
    let module = this.modules.get(summary);
    if (module?.source !== source) this.modules.set(summary, (module = { source, text, summary }));
    return module;
  }

  summaryOf(source: Source, text: string): Summary {
    const latest = text === source.text ? this.original : this.edited;
    let known = latest.get(source.path);
    if (known?.text !== text) latest.set(source.path, (known = { text, summary: this.read(source, text) }));
    return known.summary;
  }

  private read(source: Source, text: string): Summary {
    const script = scriptOf(source, text);
    const known = this.store.get(script);
    const membersOf = this.membersOf(script);
    if (known) return link(script, known, membersOf);
    const { facts, nodes, isDeep } = readScript(script);
    if (isDeep) return link(script, facts, ({ tree }) => memberFactsOf(tree), nodes);
    this.store.set(script, facts);
    if (!this.frugal) return link(script, facts, membersOf, nodes);
    // Now, while there is a tree.
    this.store.setMembers?.(script, memberFactsOf(nodes[FILE] as Summary['tree']));
    return link(script, facts, membersOf);
  }

  private membersOf(script: Script): (summary: Summary) => MemberFacts {
    return (summary) => {
      let members = this.store.getMembers?.(script);
      if (!members) {
        members = memberFactsOf(summary.tree);
        this.store.setMembers?.(script, members);
      }
      return members;
    };
  }
}
