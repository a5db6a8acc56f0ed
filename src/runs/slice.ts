// Work is handed out in slices of a fraction of a second. After each, everything can be saved, shown or stopped.
import { NoAnswerError } from '#errors';
import type { PathRange, PathRunner, Pause } from './ensemble.js';
import { addBlock, blockOf, type Tally } from './tally.js';
import { moduleUrl, type Task } from './threads/pool.js';

export interface Slice extends PathRange {
  /** Where path `from` paused, if it did. */
  readonly saved?: unknown;
  readonly seconds: number;
}

export interface SliceResult {
  readonly tally: Tally;
  /** The first path that is not finished. */
  readonly next: number;
  readonly pause?: Pause;
  /** Why path `next` has no answer. */
  readonly failure?: string;
  readonly seconds: number;
}

export function runSlice(runner: PathRunner, slice: Slice): SliceResult {
  const start = performance.now();
  const elapsed = (): number => (performance.now() - start) / 1000;
  const timeIsUp = (): boolean => elapsed() >= slice.seconds;
  const tally: Tally = [];
  let next = slice.from;
  try {
    do {
      const outcome = runner(next, { saved: next === slice.from ? slice.saved : undefined, timeIsUp });
      if ('saved' in outcome) return { tally, next, pause: outcome, seconds: elapsed() };
      addBlock(tally, blockOf(next++, outcome));
    } while (next < slice.to && !timeIsUp());
  } catch (error) {
    if (!(error instanceof NoAnswerError)) throw error;
    return { tally, next, failure: error.message, seconds: elapsed() };
  }
  return { tally, next, seconds: elapsed() };
}

interface Order {
  /** The ensemble's place in the run. */
  readonly ensemble: number;
  readonly module: string;
  readonly name: string;
  readonly setting: unknown;
  readonly slice: Slice;
}

/** A worker thread lives for one run, and keeps the work space of the ensemble that it served last. */
let prepared: { ensemble: number; runner: PathRunner } | undefined;

export async function runOrder({ ensemble, module, name, setting, slice }: Order): Promise<SliceResult> {
  if (prepared?.ensemble !== ensemble) {
    const exported = (await import(moduleUrl(module))) as Record<string, (setting: unknown) => PathRunner>;
    prepared = { ensemble, runner: exported[name](setting) };
  }
  return runSlice(prepared.runner, slice);
}

export const SLICE_TASK: Task<Order, SliceResult> = { module: 'src/runs/slice', run: runOrder };
