import { signalsReleased } from '../stop-signals.js';
import { openPool, type Task } from './pool.js';

export { defaultThreads, type Task } from './pool.js';

/** How many tasks for each thread may run ahead of the oldest unfinished one. This limits the memory. */
const AHEAD_PER_THREAD = 16;

/** Runs a task on each input and yields the outputs in the inputs' order. One thread means this thread. */
export async function* inOrder<Input, Output>(
  task: Task<Input, Output>,
  inputs: Iterable<Input>,
  threads: number,
): AsyncGenerator<Output> {
  if (threads === 1) {
    await signalsReleased();
    for (const input of inputs) yield await task.run(input);
    return;
  }

  const pool = await openPool(task, threads);
  const pending: Promise<Output>[] = [];
  try {
    for (const input of inputs) {
      const result = pool.run(input);
      // A rejection is met when its turn comes, and must not count as unhandled until then.
      result.catch(() => undefined);
      pending.push(result);
      if (pending.length >= AHEAD_PER_THREAD * threads) yield await (pending.shift() as Promise<Output>);
    }
    for (const result of pending) yield await result;
  } finally {
    await pool.close();
  }
}
