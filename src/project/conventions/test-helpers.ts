// test/helpers/login.ts and e2e/test-utils.ts are there to be imported. test/cases/first/utils.ts is a test's input.
import { stemOf } from '../../base/extensions.js';
import { TYPE_TESTS } from '../../knowledge/unseen-readers.js';

const TEST_FOLDER = '(?:tests?|__tests?__|e2e|specs?)(?:/(?:e2e|unit|integration))?';
const HELPERS = '_*(?:[\\w.-]+[-_.])?(?:test)?(?:helpers?|utils?|utilities|factory|factories)_*';
const HELPER = new RegExp(`(?:^|/)${TEST_FOLDER}/(?:${HELPERS}|(?:${HELPERS}|support)/[^/]+)$`, 'i');
/** A runner or a CI step may load these by a name that is written down nowhere in the project. */
const LOADED_BY_NAME = /set-?up|tear-?down|mock|stub|fixture|global|env|hook|report|register|bootstrap|\.d$/i;
const EXPORTS = /^export\b|\bexports\b/m;

/** `file` is from the project's folder. */
export function isTestHelper(file: string, text: string, isImported: boolean): boolean {
  const [name] = HELPER.exec(stemOf(file)) ?? [];
  // A test of types runs nothing, and nothing imports it.
  if (name === undefined || !EXPORTS.test(text) || TYPE_TESTS.assertions.test(text)) return false;
  // One that code imports loses its unused exports whatever its name, and its empty shell would serve nobody.
  return isImported || !LOADED_BY_NAME.test(name);
}
