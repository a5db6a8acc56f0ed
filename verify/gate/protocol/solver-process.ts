import { type ChildProcessWithoutNullStreams, spawn } from 'node:child_process';
import type { Readable } from 'node:stream';
import { type Connection, Misbehaviour } from './connection.js';
import { ProcessFamily } from './process-family.js';
import { within } from './within.js';

/** The longest honest reply has about 50,000 characters. */
const LONGEST_LINE = 4_000_000;
const STDERR_KEPT = 2000;
/** How long a solver may take to end once its stdin or stdout has closed. */
const GRACE_SECONDS = 1;

/** A command running in a shell. */
export class SolverProcess implements Connection {
  private readonly child: ChildProcessWithoutNullStreams;
  private readonly family?: ProcessFamily;
  private readonly lines: AsyncGenerator<string, void>;
  /** Resolves to how the process ended. */
  private readonly ending: Promise<string>;
  private readonly stderrClosed: Promise<unknown>;
  private stderr = '';
  private closing?: Promise<string>;

  constructor(command: string) {
    const child = (this.child = spawn(command, { shell: true, detached: true }));
    this.family = child.pid === undefined ? undefined : new ProcessFamily(child.pid);
    this.ending = new Promise((resolve) => {
      child.on('error', (error) => resolve(`could not be started (${error.message})`));
      child.on('exit', (code, signal) => {
        // What it leaves running would hold its stdout open.
        this.family?.end();
        resolve(signal ? `was ended by ${signal}` : `exited with code ${code}`);
      });
    });
    // A closed stdin shows as a missing reply, which says more than EPIPE.
    child.stdin.on('error', () => undefined);
    child.stderr.setEncoding('utf8').on('data', (text: string) => {
      this.stderr = (this.stderr + text).slice(-STDERR_KEPT);
    });
    this.stderrClosed = new Promise((resolve) => child.stderr.on('close', resolve));
    this.lines = linesOf(child.stdout);
  }

  async exchange(line: string, seconds: number): Promise<string> {
    this.child.stdin.write(`${line}\n`);
    const next = await within(seconds, this.lines.next());
    if (next && !next.done) return next.value;
    const ending = await within(next ? GRACE_SECONDS : 0, this.ending);
    if (ending ?? next) throw new Misbehaviour(`${ending ?? 'closed its stdout'} without replying`);
    throw new Misbehaviour(
      `did not reply within ${seconds} s (it must end each reply with a newline and flush its stdout; ` +
        'if it is only slow, raise --solver-timeout)',
    );
  }

  close(): Promise<string> {
    return (this.closing ??= this.end());
  }

  private async end(): Promise<string> {
    const { child, family } = this;
    family?.count();
    child.stdin.end();
    await within(GRACE_SECONDS, this.ending);
    family?.end();
    child.kill('SIGKILL');
    await within(GRACE_SECONDS, Promise.all([this.ending, this.stderrClosed]));
    for (const stream of [child.stdin, child.stdout, child.stderr]) stream.destroy();
    return this.stderr;
  }
}

/** The lines that are not blank. Nothing is read ahead, so a flood of output fills the pipe and not our memory. */
async function* linesOf(stream: Readable): AsyncGenerator<string, void> {
  let unfinished = '';
  for await (const text of stream.setEncoding('utf8') as AsyncIterable<string>) {
    const [first, ...others] = text.split('\n');
    const lines = [unfinished + first, ...others];
    unfinished = lines.pop() ?? '';
    if (unfinished.length > LONGEST_LINE) {
      throw new Misbehaviour(`wrote more than ${LONGEST_LINE / 1e6} million characters without a newline`);
    }
    yield* lines.map((line) => line.trim()).filter(Boolean);
  }
  if (unfinished.trim()) yield unfinished.trim();
}
