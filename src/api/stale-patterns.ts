import { isResource } from '../base/extensions.js';
import { STALE_IGNORES } from '../config/catalog.js';
import type { Ignore } from '../config/config.js';
import { textTest } from '../config/ignore-tests.js';
import type { Finding } from '../plan/plan.js';
import { ruleFor } from '../rules/resources/standings.js';
import { coversProject, type Opened } from './opened.js';

/** The config's ignore patterns that have matched nothing. A run that looks at less than usual cannot tell. */
export function stalePatterns(session: Opened): Finding[] {
  const { settings, options, project, ignores } = session;
  const narrowed =
    settings.only ||
    settings.disable?.length ||
    settings.exclude?.length ||
    options.stepWise ||
    !coversProject(session);
  if (narrowed) return [];
  // A pattern for a picture is there for the runs that look at pictures.
  for (const path of ignores.every(({ matched }) => matched) ? [] : project.otherFiles.filter(isResource)) {
    const file = project.relative(path);
    if (!options.rules.has(ruleFor(path))) options.ignores({ rule: ruleFor(path), file, name: file });
  }

  return ignores.flatMap(({ ignore, matched, layer: { origin } }): Finding[] => {
    const rule = typeof ignore === 'object' && ignore.rule;
    if (matched || !origin || (rule && ![...options.rules].some(textTest(rule)))) return [];
    const file = project.relative(origin.path);
    const name = nameOf(ignore);
    const above = origin.text.slice(0, offsetOf(ignore, origin.text)).split('\n');
    const line = above.length;
    return [
      {
        id: `${file}#${name}:${line}`,
        file,
        line,
        column: (above.at(-1)?.length ?? 0) + 1,
        key: `${file}#${name}`,
        rule: STALE_IGNORES,
        kind: 'pattern',
        name,
        action: 'report',
        span: [line, line],
        lines: 0,
        message: 'matches nothing',
      },
    ];
  });
}

function nameOf(ignore: Ignore): string {
  if (typeof ignore !== 'object') return typeof ignore === 'string' ? ignore : ignore.name || 'function';
  const parts = (['path', 'rule', 'name', 'parameters'] as const).filter((part) => ignore[part] !== undefined);
  return parts.map((part) => `${part} ${String(ignore[part])}`).join(', ');
}

/** Where its most telling part is written, or else the list itself. */
function offsetOf(ignore: Ignore, text: string): number {
  const list = Math.max(0, text.search(/\bignore['"]?\s*:/));
  const part = typeof ignore === 'object' ? [ignore.name ?? ignore.path ?? ignore.rule].flat()[0] : ignore;
  return Math.max(list, text.indexOf(String(part), list));
}
