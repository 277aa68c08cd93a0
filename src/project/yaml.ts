import { onDemand } from '../base/on-demand.js';
import { fieldsOf, type Parsed } from './json.js';

const yaml = onDemand<typeof import('yaml')>('yaml');

export function parseYaml(text: string): Parsed {
  try {
    return { value: fieldsOf(yaml().parse(text.replace(/\r\n?/g, '\n'), { logLevel: 'error' })) };
  } catch (error) {
    return { value: {}, error: (error as Error).message.replace(/:?\n.*/s, '') };
  }
}
