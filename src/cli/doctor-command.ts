import { timed } from '../base/timed.js';
import { doctorText } from '../report/diagnosis.js';
import { json } from '../report/json-report.js';
import { EXIT, type Run } from './exit.js';
import { outputFor } from './output.js';
import { settingsOf } from './settings-of.js';

export const run: Run = async (paths, flags) => {
  const output = outputFor(flags);
  const settings = settingsOf(paths, flags);
  const { doctor } = await timed(settings, 'load', () => import('../api/doctor.js'));
  const diagnosis = await doctor(settings);
  output.write(output.format === 'json' ? json(diagnosis) : doctorText(diagnosis, output.view));
  return EXIT.done;
};
