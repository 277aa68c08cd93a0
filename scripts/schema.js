// Writes schema.json from the built src/config/schema.ts.
import { writeFileSync } from 'node:fs';
import { jsonSchema } from '../dist/config/schema.js';

writeFileSync(new URL('../schema.json', import.meta.url), `${JSON.stringify(jsonSchema(), null, 2)}\n`);
