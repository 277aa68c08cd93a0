import { timed } from '../base/timed.js';
import { Refusal } from '../base/refusal.js';
import { json } from '../report/json-report.js';
import { whyText } from '../report/explanations.js';
import { EXIT, type Run } from './exit.js';
import { outputFor } from './output.js';
import { settingsOf } from './settings-of.js';

export const run: Run = async ([query, ...rest], flags) => {
  if (!query || rest.length > 0) {
    throw new Refusal(
      'Ask about one thing: `prune why total`, `prune why src/cart.ts` or `prune why src/cart.ts:total`.',
    );
  }
  const output = outputFor(flags);
  const settings = settingsOf([], flags);
  const { why } = await timed(settings, 'load', () => import('../api/why.js'));
  const reasons = await why(query, settings);
  output.write(output.format === 'json' ? json(reasons) : whyText(reasons, output.view));
  return EXIT.done;
};
