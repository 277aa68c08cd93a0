import { z } from 'zod';
import { Refusal } from '../base/refusal.js';
import { didYouMean } from './nearest.js';
import { CONFIG, MEMBER_CONFIG } from './schema.js';

type Issue = z.core.$ZodIssue;
type Path = readonly PropertyKey[];

const KINDS: Readonly<Record<string, string>> = {
  array: 'a list',
  boolean: 'true or false',
  int: 'a whole number',
  object: 'an object',
  record: 'an object',
};

/** Refuses a value that the schema does not allow, with every fault in it. `subject` names it for the reader. */
export function validate(schema: z.ZodObject, value: unknown, subject: string): void {
  const { error } = schema.safeParse(value, { reportInput: true });
  if (!error) return;
  const faults = error.issues.flatMap((issue) => faultsOf(issue, [], schema));
  throw new Refusal(`${subject} cannot be used:\n${faults.map((fault) => `  ${fault}`).join('\n')}`);
}

function faultsOf(issue: Issue, above: Path, schema: z.ZodObject): string[] {
  const path = [...above, ...issue.path];
  const where = path.length > 0 ? `"${z.core.toDotPath(path)}"` : 'It';
  switch (issue.code) {
    case 'unrecognized_keys':
      return issue.keys.map((key) => {
        const known = keysAt(schema, path);
        if (
          Object.hasOwn(CONFIG.shape, key) &&
          (schema === MEMBER_CONFIG || (path[0] === 'workspaces' && path.length === 2))
        ) {
          return `"${key}" holds for the whole project. Move it to the top of the config in the project's root.`;
        }
        const hint = didYouMean(key, known) || ` The keys: ${known.join(', ')}.`;
        return `Unknown key "${key}"${path.length > 0 ? ` in ${where}` : ''}.${hint}`;
      });
    case 'invalid_union': {
      // The alternative that the writer meant is the one that is not simply of another type.
      const meant = issue.errors.find((issues) => !issues.every(isOtherType));
      if (meant) return meant.flatMap((inner) => faultsOf(inner, path, schema));
      return [`${where} must be ${path.at(-2) === 'ignore' ? 'a path, an object or a function' : 'a pattern'}.`];
    }
    case 'invalid_type':
      return [`${where} must be ${KINDS[issue.expected] ?? `a ${issue.expected}`}.`];
    case 'invalid_value': {
      if (issue.values.length === 1) return [`${where} ${issue.message}.`];
      const choices = issue.values.map(String);
      return [`${where} must be one of: ${choices.join(', ')}.${didYouMean(String(issue.input), choices)}`];
    }
    case 'too_small':
      if (issue.origin !== 'number') return [`${where} must not be empty.`];
      return [`${where} must be ${issue.inclusive ? 'at least' : 'more than'} ${issue.minimum}.`];
    case 'too_big':
      return [`${where} must be at most ${issue.maximum}.`];
    default:
      return [`${where} ${issue.message}.`];
  }
}

function isOtherType(issue: Issue): boolean {
  if (issue.path.length > 0) return false;
  if (issue.code === 'invalid_union') return issue.errors.every((issues) => issues.every(isOtherType));
  return issue.code === 'invalid_type' || issue.message === 'must be a function';
}

function keysAt(schema: z.core.$ZodType | undefined, path: Path): string[] {
  const [first, ...rest] = path;
  if (schema instanceof z.ZodOptional) return keysAt(schema.unwrap(), path);
  if (schema instanceof z.ZodUnion) return schema.options.flatMap((option) => keysAt(option, path));
  if (schema instanceof z.ZodArray) return keysAt(schema.element, rest);
  if (schema instanceof z.ZodRecord) return keysAt(schema.valueType, rest);
  if (!(schema instanceof z.ZodObject)) return [];
  return typeof first === 'string' ? keysAt(schema.shape[first], rest) : Object.keys(schema.shape);
}
