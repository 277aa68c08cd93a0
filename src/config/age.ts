// An age as the user writes it: `30d`, `6 months`.
import { Refusal } from '../base/refusal.js';

const DAY = 24 * 3600 * 1000;
/** A bare `m` could be minutes or months. */
const UNITS: readonly (readonly [RegExp, number])[] = [
  [/^(h|hours?)$/, DAY / 24],
  [/^(d|days?)$/, DAY],
  [/^(w|weeks?)$/, 7 * DAY],
  [/^(mo|months?)$/, 30 * DAY],
  [/^(y|years?)$/, 365 * DAY],
];

export const AGE_FORMS = 'must be a number and one of h, d, w, mo and y, as in 30d';

/** Undefined when the text is no age. */
export function millisecondsIn(age: string): number | undefined {
  const [, amount, unit = ''] = /^(\d+(?:\.\d+)?) ?([a-z]+)$/.exec(age) ?? [];
  const length = UNITS.find(([name]) => name.test(unit))?.[1];
  return length && Number(amount) * length;
}

export function readAge(age: string): number {
  const milliseconds = millisecondsIn(age);
  if (milliseconds === undefined) throw new Refusal(`--older-than ${AGE_FORMS}, and "${age}" is not.`);
  return milliseconds;
}
