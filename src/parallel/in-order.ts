import { availableParallelism } from 'node:os';
import { pathToFileURL } from 'node:url';
import { InputError, NoAnswerError } from '../errors.js';
import { packagePath } from '../package.js';

/** A function that worker threads can run. Its input and output must survive structured cloning. */
export interface Task<Input, Output> {
  /** Where it is exported, as a path from the package's root without extension, such as "verify/runner/job". */
  readonly module: string;
  /** The function itself, exported there under its own name. */
  readonly run: (input: Input) => Output | Promise<Output>;
}

/** Finished results wait for earlier ones; this many for each thread keep it busy and the memory bounded. */
const AHEAD_PER_THREAD = 16;

export function defaultThreads(): number {
  return availableParallelism();
}

/** Runs a task on each input and yields the outputs in the inputs' order. One thread means this thread. */
export async function* inOrder<Input, Output>(
  task: Task<Input, Output>,
  inputs: Iterable<Input>,
  threads: number,
): AsyncGenerator<Output> {
  if (threads === 1) {
    for (const input of inputs) yield await task.run(input);
    return;
  }

  const { Piscina } = await import('piscina');
  const pool = new Piscina<Input, Output>({
    filename: pathToFileURL(packagePath('dist', `${task.module}.js`)).href,
    name: task.run.name,
    minThreads: 0,
    maxThreads: threads,
    idleTimeout: Infinity,
  });
  const pending: Promise<Output>[] = [];
  try {
    for (const input of inputs) {
      const result = pool.run(input).catch(rethrowWithClass);
      // A rejection is met when its turn comes, and must not count as unhandled until then.
      result.catch(() => undefined);
      pending.push(result);
      if (pending.length >= AHEAD_PER_THREAD * threads) yield await (pending.shift() as Promise<Output>);
    }
    for (const result of pending) yield await result;
  } finally {
    await pool.destroy();
  }
}

/** Cloning an error keeps its message and stack but not its class, which decides the exit code. */
function rethrowWithClass(error: Error): never {
  const name = error.stack?.split(':', 1)[0];
  if (name === 'InputError') throw new InputError(error.message);
  if (name === 'NoAnswerError' || name === 'StageError') throw new NoAnswerError(error.message);
  throw error;
}
