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

/** Rocq 9, as Coq is now called, may come without the old commands. */
const COMMANDS = {
  coqc: { compile: ['coqc'], check: ['coqchk'] },
  rocq: { compile: ['rocq', 'compile'], check: ['rocq', 'check'] },
};

export class CoqMissing extends NoAnswerError {
  constructor(cause: string) {
    super(
      `The project was written but not checked. ${cause} ` +
        'On Debian: apt-get install coq libcoq-coquelicot libcoq-interval',
    );
  }
}

export interface Compilation {
  /** For each theorem that Coq accepted before it stopped. */
  readonly axioms: readonly string[][];
  /** For each theorem that Coq was asked to classify. */
  readonly kinds?: readonly ('content' | 'routine')[];
  /** Where it stopped, and why. */
  readonly refusal?: { readonly line: number; readonly message: string };
}

/** An empty folder in which files are compiled, so that nothing compiled earlier is ever believed. */
export class Coq {
  private readonly folder = mkdtempSync(join(tmpdir(), 'wavecheck-coq-'));
  private readonly limit: pLimit.Limit;
  private commands = COMMANDS.coqc;
  private readonly closing = new AbortController();
  private readonly release = beforeStop(() => this.close());

  constructor(threads: number) {
    this.limit = pLimit(threads);
    setMaxListeners(0, this.closing.signal);
  }

  /** Also finds out which commands are installed, so it comes first. */
  async version(): Promise<string> {
    for (const [program, commands] of Object.entries(COMMANDS)) {
      try {
        const { stdout } = await this.run([program, '--version']);
        this.commands = commands;
        return /version (\S+)/.exec(stdout)?.[1] ?? 'of unknown version';
      } catch (error) {
        if (!(error instanceof CoqMissing)) throw error;
      }
    }
    throw new CoqMissing('Neither coqc nor rocq is installed.');
  }

  write({ path, source }: Pick<CoqFile, 'path' | 'source'>): void {
    mkdirSync(dirname(join(this.folder, path)), { recursive: true });
    writeFileSync(join(this.folder, path), source);
  }

  async compile({ path, source }: Pick<CoqFile, 'path' | 'source'>): Promise<Compilation> {
    this.write({ path, source });
    const options = ['-q', '-noglob', '-w', 'none', ...LOAD_PATH];
    const { succeeded, stdout, stderr } = await this.run([...this.commands.compile, ...options, path]);
    const kinds = (stdout.match(/(?<=^Kind: )(content|routine)$/gm) ?? []) as Compilation['kinds'];
    if (succeeded) return { axioms: axiomsIn(stdout), kinds };
    const [, line, text] = /line (\d+), characters[^]*?^Error:([^]*)/m.exec(stderr) ?? [];
    const message = (text ?? stderr).replace(/\s+/g, ' ').trim();
    // The project's own imports were compiled before, so a failed import is of a library, or of one that it needs.
    if (/^From \w+ Require /.test(source.split('\n')[Number(line) - 1] ?? ''))
      throw new CoqMissing(`A Coq library is missing or cannot be loaded (${message}).`);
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
    return (await this.run([...this.commands.check, ...options, ...LOAD_PATH, ...modules])).succeeded;
  }

  /** Ends the programs that still run. */
  close(): void {
    this.release();
    this.closing.abort();
    rmSync(this.folder, { recursive: true, force: true });
  }

  private run([program, ...args]: readonly string[]): Promise<Output> {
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
      if (error?.code === 'ENOENT') reject(new CoqMissing(`The program ${program} is not installed.`));
      else if (error && typeof error.code !== 'number')
        reject(new NoAnswerError(`${program} did not finish: ${error.signal ?? error.code}.`));
      else resolve({ succeeded: !error, stdout, stderr });
    });
  });
}
