import { Refusal } from '../base/refusal.js';
import { lastNameOf } from '../base/splitting.js';
import type { Ignore } from './config.js';
import { type Layer, reachOf } from './layer.js';
import type { Subject } from './options.js';
import { countTest, pathTest, textTest } from './ignore-tests.js';

export interface CompiledIgnore {
  readonly layer: Layer;
  readonly ignore: Ignore;
  /** Whether it has matched anything so far. */
  matched: boolean;
  matches(subject: Subject): boolean;
}

export function compileIgnores(layer: Layer, project: string): CompiledIgnore[] {
  const reach = reachOf(layer, project);
  return (layer.config.ignore ?? []).map((ignore): CompiledIgnore => {
    const test = testOf(ignore);
    return {
      layer,
      ignore,
      matched: false,
      matches(subject) {
        const file = reach(subject.file);
        const { rule, name, parameters } = subject;
        const matches = file !== undefined && test({ rule, file, name, parameters });
        this.matched ||= matches;
        return matches;
      },
    };
  });
}

function testOf(ignore: Ignore): (subject: Subject) => boolean {
  if (typeof ignore === 'string') return testOf({ path: ignore });
  if (typeof ignore === 'function') return (subject) => ask(ignore, subject);
  const path = ignore.path && pathTest(ignore.path);
  const rule = ignore.rule && textTest(ignore.rule);
  const name = ignore.name && textTest(ignore.name);
  const count = ignore.parameters === undefined ? undefined : countTest(ignore.parameters);
  return (subject) =>
    (!rule || rule(subject.rule)) &&
    (!path || path(subject.file)) &&
    (!name || name(subject.name) || (subject.rule !== 'files' && name(lastNameOf(subject.name)))) &&
    (!count || (subject.parameters !== undefined && count(subject.parameters)));
}

function ask(predicate: (subject: Subject) => unknown, subject: Subject): boolean {
  const about = `${subject.name} in ${subject.file}`;
  let answer: unknown;
  try {
    answer = predicate(subject);
  } catch (error) {
    throw new Refusal(`A function in "ignore" threw on ${about}: ${String(error)}. Mend it in the config.`);
  }
  if (!(answer instanceof Promise)) return Boolean(answer);
  answer.catch(() => undefined);
  throw new Refusal(`A function in "ignore" returned a promise for ${about}. It must return true or false.`);
}
