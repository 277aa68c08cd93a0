// Runs a child process so that it can be ended together with everything that it starts.
import type { Readable } from 'node:stream';
import { stripVTControlCharacters } from 'node:util';
import type { ResultPromise } from 'execa';

export interface Launch {
  /** A program, or with `args` undefined a line for the shell. */
  readonly command: string;
  readonly args?: readonly string[];
  readonly cwd: string;
  readonly signal: AbortSignal;
  readonly input?: string | Readable;
  /** Called with what it prints to stdout, as it comes. */
  readonly onOutput?: (text: string) => void;
  readonly timeoutSeconds?: number;
  /** In addition to those of this process. */
  readonly env?: Readonly<Record<string, string>>;
}

export interface Exit {
  /** Undefined when it was killed or never started. */
  readonly code: number | undefined;
  /** For people: `exit code 2`, `killed by SIGKILL`. */
  readonly ending: string;
  readonly timedOut: boolean;
  readonly stdout: string;
  readonly stderr: string;
}

const GRACE_MILLISECONDS = 2000;
/** A compiler's output must be read whole; of a command's, the end says enough. */
const COMMAND_OUTPUT_LIMIT = 1 << 20;

/** Loading execa takes as long as a small check, and a clean with nothing to remove never needs it. */
const loadLauncher = (): Promise<typeof import('execa')> => import('execa');

async function signalTree(pid: number | undefined, signal: NodeJS.Signals): Promise<void> {
  if (pid === undefined) return;
  if (process.platform === 'win32') {
    const { execa } = await loadLauncher();
    await execa('taskkill', ['/pid', String(pid), '/t', '/f'], { reject: false });
    return;
  }
  try {
    process.kill(-pid, signal);
  } catch {
    // The whole group has ended already.
  }
}

function collect(stream: NodeJS.ReadableStream | null, limit: number): () => string {
  let text = '';
  stream?.setEncoding('utf8');
  stream?.on('data', (chunk: string) => {
    text += chunk;
    if (text.length > 2 * limit) text = text.slice(-limit);
  });
  return () => text;
}

/** Throws the signal's reason when it aborts, once the process has ended. */
export async function launch({
  command,
  args,
  cwd,
  signal,
  input,
  onOutput,
  timeoutSeconds,
  env,
}: Launch): Promise<Exit> {
  const { execa } = await loadLauncher();
  signal.throwIfAborted();
  const child: ResultPromise = execa(command, args ?? [], {
    cwd,
    env,
    shell: args === undefined,
    // As in a package.json script, so that `--verify vitest` finds the project's own.
    preferLocal: args === undefined,
    localDir: cwd,
    // A group of its own is what lets one signal reach a shell's children and theirs.
    detached: process.platform !== 'win32',
    ...(input === undefined ? { stdin: 'ignore' } : { input }),
    buffer: false,
    reject: false,
  });
  const limit = args ? Infinity : COMMAND_OUTPUT_LIMIT;
  const [stdout, stderr] = [collect(child.stdout, limit), collect(child.stderr, limit)];
  if (onOutput) child.stdout?.on('data', onOutput);

  const timers: NodeJS.Timeout[] = [];
  const later = (milliseconds: number, act: () => void): number =>
    timers.push(setTimeout(act, Math.min(milliseconds, 2 ** 31 - 1)));
  const kill = (): void => void signalTree(child.pid, 'SIGKILL');
  const stop = (): void => {
    void signalTree(child.pid, 'SIGTERM');
    later(GRACE_MILLISECONDS, kill);
  };
  let timedOut = false;
  if (timeoutSeconds) {
    later(timeoutSeconds * 1000, () => {
      timedOut = true;
      stop();
    });
  }
  signal.addEventListener('abort', stop);
  process.on('exit', kill);
  child.once('exit', () => {
    for (const timer of timers) clearTimeout(timer);
    // A server that the command left running would hold the pipes open, and see the files change under it.
    if (process.platform !== 'win32') kill();
    later(GRACE_MILLISECONDS, () => [child.stdout, child.stderr].forEach((stream) => stream?.destroy()));
  });

  const result = await child;
  for (const timer of timers) clearTimeout(timer);
  signal.removeEventListener('abort', stop);
  process.off('exit', kill);
  signal.throwIfAborted();

  let ending = `exit code ${result.exitCode}`;
  if (timedOut) ending = `timed out after ${timeoutSeconds} s`;
  else if (result.signal) ending = `killed by ${result.signal}`;
  else if (result.exitCode === undefined) ending = `could not start: ${result.code}`;
  return { code: timedOut ? undefined : result.exitCode, ending, timedOut, stdout: stdout(), stderr: stderr() };
}

type Output = Pick<Exit, 'stdout' | 'stderr'>;

/** Without colours or stack frames. */
const linesOf = ({ stdout, stderr }: Output): string[] =>
  stripVTControlCharacters(`${stdout}\n${stderr}`)
    .split(/\r?\n/)
    .filter((line) => line.trim() !== '' && !/^\s+at /.test(line))
    .map((line) => line.slice(0, 300));

/** The last lines of a process's output, indented for a message. */
export function tailOf(output: Output, count: number): string {
  return linesOf(output)
    .slice(-count)
    .map((line) => `\n  ${line}`)
    .join('');
}

/** The line most likely to give the cause of a failure. A package manager's last one only says where its log is. */
export function errorLineOf(output: Output): string | undefined {
  const lines = linesOf(output);
  return (lines.find((line) => /\berr(?:or\b|[_!])/i.test(line)) ?? lines.at(-1))?.trim();
}
