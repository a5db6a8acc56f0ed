import { availableParallelism } from 'node:os';
import { pathToFileURL } from 'node:url';
import { setFlagsFromString } from 'node:v8';
import { InputError, NoAnswerError } from '#errors';
import { packagePath } from '#package';
import { cpuQuota } from './cpu-quota.js';

/** A function that worker threads can run. Its input and output must survive structured cloning. */
export interface Task<Input, Output> {
  /** Where it is exported, as a path from the package's root without extension, such as "verify/self/faults/planted-job". */
  readonly module: string;
  /** The function itself, exported there under its own name. */
  readonly run: (input: Input) => Output | Promise<Output>;
}

export interface Pool<Input, Output> {
  run(input: Input): Promise<Output>;
  close(): Promise<void>;
}

export function defaultThreads(): number {
  return Math.min(availableParallelism(), Math.ceil(cpuQuota()));
}

export function moduleUrl(module: string): string {
  return pathToFileURL(packagePath('dist', `${module}.js`)).href;
}

/**
 * Node forgets a thread before V8 has stopped optimising that thread's JavaScript in the background. If the optimiser
 * then asks for a garbage collection, the process aborts in NodePlatform::ForIsolate. Threads that start after this
 * call optimise their own code, so nothing is under way when they end, however that comes. Earlier ones are unaffected.
 */
function keepOptimiserInThreads(): void {
  setFlagsFromString('--no-concurrent-recompilation');
}

/** Threads start when there is work for them. */
export async function openPool<Input, Output>(
  task: Task<Input, Output>,
  threads: number,
): Promise<Pool<Input, Output>> {
  const { Piscina } = await import('piscina');
  keepOptimiserInThreads();
  const pool = new Piscina<Input, Output>({
    filename: moduleUrl(task.module),
    name: task.run.name,
    minThreads: 0,
    maxThreads: threads,
    idleTimeout: Infinity,
  });
  return {
    run: (input) => pool.run(input).catch(rethrowWithClass),
    // The answer to an abandoned task may be on its way, and Piscina reports it as an error of the pool.
    close: () => pool.on('error', () => undefined).destroy(),
  };
}

/** Cloning an error keeps its message and stack but not its class, which decides the exit code. */
function rethrowWithClass(error: Error): never {
  const name = error.stack?.split(':', 1)[0];
  if (name === 'InputError') throw new InputError(error.message);
  if (name === 'NoAnswerError' || name === 'StageError') throw new NoAnswerError(error.message);
  throw error;
}
