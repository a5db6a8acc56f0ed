// Runs Coq's programs. None has a time limit: on a busy machine one would refuse a true theorem.
import { execFile } from 'node:child_process';
import { setMaxListeners } from 'node:events';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import pLimit from 'p-limit';
import { NoAnswerError } from '#errors';
import { beforeStop } from '#runs/stop-signals';
import { axiomsIn } from './axioms.js';
import type { CoqFile } from './coq-file.js';

export const LOAD_PATH = ['-R', '.', 'Wavecheck'];

export class CoqMissing extends NoAnswerError {
  constructor(what: string) {
    super(
      `${what} is not installed, so the project was written but not checked. ` +
        'On Debian: apt-get install coq libcoq-coquelicot libcoq-interval',
    );
  }
}

export interface Compilation {
  /** For each theorem that Coq accepted before it stopped. */
  readonly axioms: readonly string[][];
  /** Where it stopped, and why. */
  readonly refusal?: { readonly line: number; readonly message: string };
}

/** An empty folder in which files are compiled, so that nothing compiled earlier is ever believed. */
export class Coq {
  private readonly folder = mkdtempSync(join(tmpdir(), 'wavecheck-coq-'));
  private readonly limit: pLimit.Limit;
  private readonly closing = new AbortController();
  private readonly release = beforeStop(() => this.close());

  constructor(threads: number) {
    this.limit = pLimit(threads);
    setMaxListeners(0, this.closing.signal);
  }

  async version(): Promise<string> {
    const { stdout } = await this.run('coqc', ['--version']);
    return /version (\S+)/.exec(stdout)?.[1] ?? 'of unknown version';
  }

  async compile({ path, source }: Pick<CoqFile, 'path' | 'source'>): Promise<Compilation> {
    mkdirSync(dirname(join(this.folder, path)), { recursive: true });
    writeFileSync(join(this.folder, path), source);
    const { succeeded, stdout, stderr } = await this.run('coqc', [
      '-q',
      '-noglob',
      '-w',
      'none',
      ...LOAD_PATH,
      path,
    ]);
    if (succeeded) return { axioms: axiomsIn(stdout) };
    const [, line, text] = /line (\d+), characters[^]*?^Error:([^]*)/m.exec(stderr) ?? [];
    const message = (text ?? stderr).replace(/\s+/g, ' ').trim();
    const library = /(?:physical path|locate library).*\b(Coquelicot|Interval)\b/.exec(message);
    if (library) throw new CoqMissing(`The Coq library ${library[1]}`);
    if (!line || /^(Stack overflow|Out of memory|Anomaly)/.test(message))
      throw new NoAnswerError(`Coq broke down on ${path}: ${message}`);
    return { axioms: axiomsIn(stdout), refusal: { line: Number(line), message } };
  }

  /** coqchk, a second program on Coq's kernel, reads the compiled files. It takes the installed libraries as checked. */
  async recheck(files: readonly CoqFile[]): Promise<boolean> {
    const modules = files.flatMap(({ path }) => [
      '-norec',
      `Wavecheck.${path.slice(0, -2).replace('/', '.')}`,
    ]);
    // Without the virtual machine the interval arithmetic is far too slow.
    const options = ['-silent', '-bytecode-compiler', 'yes'];
    return (await this.run('coqchk', [...options, ...LOAD_PATH, ...modules])).succeeded;
  }

  /** Ends the programs that still run. */
  close(): void {
    this.release();
    this.closing.abort();
    rmSync(this.folder, { recursive: true, force: true });
  }

  private run(program: string, args: readonly string[]): Promise<Output> {
    return this.limit(() => outputOf(program, args, this.folder, this.closing.signal));
  }
}

/** As Promise.all, but it lets every job end before it fails, so that none outlives the folder. */
export async function allEnded<Result>(jobs: readonly Promise<Result>[]): Promise<Result[]> {
  await Promise.allSettled(jobs);
  return Promise.all(jobs);
}

interface Output {
  readonly succeeded: boolean;
  readonly stdout: string;
  readonly stderr: string;
}

function outputOf(
  program: string,
  args: readonly string[],
  cwd: string,
  signal: AbortSignal,
): Promise<Output> {
  return new Promise((resolve, reject) => {
    execFile(program, args, { cwd, signal, maxBuffer: 2 ** 28 }, (error, stdout, stderr) => {
      if (error?.code === 'ENOENT') reject(new CoqMissing(`Coq's program ${program}`));
      else if (error && typeof error.code !== 'number')
        reject(new NoAnswerError(`${program} did not finish: ${error.signal ?? error.code}.`));
      else resolve({ succeeded: !error, stdout, stderr });
    });
  });
}
