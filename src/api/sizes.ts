import type { Plan } from '../plan/plan.js';
import type { Project } from '../project/model.js';
import type { FileSize, Finding, Summary } from '../report/report.js';

function lineCount(text = ''): number {
  let lines = text === '' || text.endsWith('\n') ? 0 : 1;
  for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) lines++;
  return lines;
}

/** Every source that may be edited. */
export function sizesOf(project: Project, { changes }: Plan): FileSize[] {
  const changed = new Map(changes.map((change) => [change.path, change]));
  return [...project.sources.values()]
    .filter(({ locked }) => !locked)
    .map(({ path, text }) => {
      const lines = lineCount(text);
      const change = changed.get(path);
      const deadLines = change ? Math.max(0, lines - lineCount(change.after)) : 0;
      return { file: project.relative(path), lines, deadLines };
    });
}

/** The lines of code that is left alone because it is served as it is. */
export const servedLinesOf = ({ sources }: Project): number =>
  [...sources.values()].reduce(
    (sum, { locked, component, text }) => sum + (locked?.kind === 'served' && !component ? lineCount(text) : 0),
    0,
  );

export function summaryOf({ changes }: Plan, findings: readonly Finding[], sizes: readonly FileSize[]): Summary {
  const deleted = new Set(changes.filter(({ after }) => after === undefined).map(({ file }) => file));
  const acted = findings.filter(({ action }) => action !== 'report');
  const dependencies = acted.filter(({ rule }) => rule === 'dependencies').length;
  const ofResources = acted.filter(({ rule }) => rule === 'assets' || rule === 'styles');
  const bytesRemoved = ofResources.reduce((sum, { bytes = 0 }) => sum + bytes, 0);
  return {
    filesDeleted: deleted.size,
    filesEdited: changes.length - deleted.size,
    declarations: acted.filter(({ kind }) => kind !== 'file').length - dependencies,
    dependencies,
    reported: findings.length - acted.length,
    linesRemoved: sizes.reduce((sum, { deadLines }) => sum + deadLines, 0),
    linesTotal: sizes.reduce((sum, { lines }) => sum + lines, 0),
    ...(bytesRemoved > 0 && { bytesRemoved }),
  };
}
