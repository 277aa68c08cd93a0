import fs from 'node:fs';
import { WORDS_FOLDER } from '../support/source.js';

test('no two areas have a reason of the same kind, whose words would replace the others', async () => {
  const kinds = [];
  for (const file of fs.readdirSync(WORDS_FOLDER).filter((name) => name.endsWith('-words.js')))
    kinds.push(...Object.values(await import(new URL(file, WORDS_FOLDER).href)).flatMap(Object.keys));
  expect(kinds).toContain('put-back');
  expect(kinds.filter((kind, index) => kinds.indexOf(kind) !== index)).toEqual([]);
});
