// One run of one compiler over one target.
import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { stripVTControlCharacters } from 'node:util';
import type { OwnInterface } from '../knowledge/type-checkers.js';
import { PLUG_AND_PLAY } from '../knowledge/plug-and-play.js';
import { movedLocation } from '../project/virtual-paths.js';
import type { Project } from '../project/model.js';
import { toSlashes } from '../base/paths.js';
import type { Job } from './bundled-check.js';
import { BUNDLED } from './compilers.js';
import { CheckFailure, type Diagnostic } from './diagnostic.js';
import { checkFlags, declarationFlags, declarationsIn } from './tsc-arguments.js';
import { readOwnOutput, readTscOutput } from './compiler-output.js';
import { type Exit, type Launch, launch, tailOf } from './process.js';
import type { Target } from './targets.js';
import type { StandingProcess } from './standing-process.js';

/** Where the files to check are: the project itself, or a mirror of it. */
export interface Checkout {
  at(path: string): string;
}

export interface Compilation {
  readonly project: Project;
  readonly target: Target;
  readonly checkout: Checkout;
  /** An empty folder for what the compiler writes. */
  readonly scratch: string;
  readonly signal: AbortSignal;
  /** For the bundled compiler, which takes longer to start than to check a few files. */
  readonly standing: StandingProcess;
  /** `declarations` writes them to `declarationsIn(scratch)`, and reports at least the errors in doing so. */
  readonly goal: 'check' | 'declarations';
}

/**
 * Whether a check of the target can start from what an earlier one left in `buildInfoIn(scratch)`, and look only at the
 * files that a change reaches. tsc 7 is quick without.
 */
export const resumes = ({ compiler, tsconfig }: Target): boolean =>
  /^tsc [56]\./.test(compiler.label) && !tsconfig?.options.assumeChangesOnlyAffectDirectDependencies;

/** A compiler keeps most of what it allocates, and with Node's 16 MB spends an eighth of its time copying that. */
const ROOMY_NURSERY = '--max-semi-space-size=64';

const CRASH = /^(\w*Error\b|FATAL ERROR|panic:|fatal error:)/m;

function checkedNothing({ target }: Compilation, exit: Exit): CheckFailure {
  return new CheckFailure(
    `${target.compiler.label} failed on ${target.name} (${exit.ending}), so nothing was checked.${tailOf(exit, 6)}\n` +
      'Make the compiler run by itself, then clean again.',
  );
}

function runScript(
  { project, target, checkout, signal }: Compilation,
  args: string[],
  rest?: Partial<Launch>,
): Promise<Exit> {
  const { script, plugAndPlay } = target.compiler;
  const start = plugAndPlay ? plugAndPlayArguments(plugAndPlay, script, checkout) : [script];
  return launch({
    command: process.execPath,
    args: [ROOMY_NURSERY, ...start, ...args],
    cwd: checkout.at(project.folder),
    signal,
    ...rest,
  });
}

/** The compiler is in an archive, which only Yarn's runtime lets Node read. */
function plugAndPlayArguments(folder: string, script: string, checkout: Checkout): string[] {
  const copy = checkout.at(folder);
  const loader = `${copy}/${PLUG_AND_PLAY.loader}`;
  const forModules = fs.existsSync(loader)
    ? ['--no-warnings', '--experimental-loader', pathToFileURL(loader).href]
    : [];
  return ['--require', `${copy}/${PLUG_AND_PLAY.runtime}`, ...forModules, movedLocation(script, folder, copy)];
}

async function runTsc(compilation: Compilation, config: string): Promise<Diagnostic[]> {
  const { target, scratch, goal } = compilation;
  const options = target.tsconfig?.options ?? {};
  const flags =
    goal === 'check'
      ? checkFlags(config, options, scratch, resumes(target))
      : declarationFlags(config, options, scratch, target.compiler.version);
  const exit = await runScript(compilation, flags);
  const diagnostics = readTscOutput(exit.stdout);
  // 1 and 2 both mean errors; but Node also exits with 1 when the compiler throws, perhaps after some output.
  const finished = exit.code === 0 || ((exit.code === 1 || exit.code === 2) && diagnostics.length > 0);
  if (!finished || CRASH.test(exit.stderr)) throw checkedNothing(compilation, exit);
  return diagnostics;
}

async function runOwn(compilation: Compilation, own: OwnInterface, config: string): Promise<Diagnostic[]> {
  const folder = path.dirname(config);
  const exit = await runScript(compilation, own.flags(folder, config), { cwd: folder });
  const diagnostics = readOwnOutput(own, stripVTControlCharacters(`${exit.stdout}\n${exit.stderr}`));
  const finished = exit.code === 0 || (exit.code === 1 && (own.finished || diagnostics?.length));
  if (!diagnostics || !finished) throw checkedNothing(compilation, exit);
  return diagnostics.map((one) => ({ ...one, file: one.file && path.resolve(folder, one.file) }));
}

async function runBundled(compilation: Compilation, tsconfig: string | undefined): Promise<Diagnostic[]> {
  const { project, target, checkout, scratch, goal, standing } = compilation;
  const job: Job = {
    folder: checkout.at(project.folder),
    tsconfig,
    loose: target.loose?.map((file) => checkout.at(file)),
    focus: target.focus?.map((file) => checkout.at(file)),
    emitTo: goal === 'declarations' ? declarationsIn(scratch) : undefined,
    report: path.join(scratch, 'report.json'),
  };
  // A whole program may take gigabytes, which must not be held while the user's commands run.
  const exit =
    target.loose && !standing.isBusy
      ? await standing.run(JSON.stringify(job), (streams) =>
          runScript(compilation, [], { ...streams, cwd: project.folder }),
        )
      : await runScript(compilation, [], { input: JSON.stringify(job) });
  if (exit && (exit.code !== 0 || !fs.existsSync(job.report))) throw checkedNothing(compilation, exit);
  return JSON.parse(fs.readFileSync(job.report, 'utf8')) as Diagnostic[];
}

/** Throws a CheckFailure when the compiler crashes or is killed. The result names no path of a mirror. */
export async function compile(compilation: Compilation): Promise<Diagnostic[]> {
  const { project, target, checkout } = compilation;
  const config = target.tsconfig && checkout.at(target.tsconfig.path);
  let diagnostics: Diagnostic[];
  if (target.compiler === BUNDLED || config === undefined) diagnostics = await runBundled(compilation, config);
  else if (target.compiler.own) diagnostics = await runOwn(compilation, target.compiler.own, config);
  else diagnostics = await runTsc(compilation, config);

  const folder = checkout.at(project.folder);
  const relative = (file: string): string => {
    const absolute = toSlashes(path.resolve(folder, file));
    // A mirror links to installed packages, so the compiler reports those at their real place.
    const base = absolute.startsWith(checkout.at(path.parse(project.folder).root)) ? folder : project.folder;
    return path.posix.relative(base, absolute);
  };
  return diagnostics.map((one) => ({
    ...one,
    file: one.file && relative(one.file),
    message: one.message.replaceAll(folder, project.folder),
  }));
}
