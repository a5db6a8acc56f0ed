import { setImmediate, setTimeout } from 'node:timers/promises';
import { InputError, NoAnswerError } from '#errors';
import { Agenda, type Assignment, freshStandings, type Standing } from './agenda.js';
import type { Ensemble, PathRunner, Shard, Summary } from './ensemble.js';
import { runSlice, type Slice, SLICE_TASK, type SliceResult } from './slice.js';
import { summaryOf } from './tally.js';
import { defaultThreads, openPool } from './threads/pool.js';

export interface RunOptions {
  /** By default, as many as there are cores to use. The result does not depend on it. */
  readonly threads?: number;
  /** Called a few times a second with the part of the work that is done, from 0 to 1. */
  readonly onProgress?: (fraction: number) => void;
  /** Stops the run, which then rejects with the signal's reason. */
  readonly signal?: AbortSignal;
}

/** Long compared with a message to a thread, and short enough for a prompt answer to Ctrl-C. */
export const SLICE_SECONDS = 0.2;

/** Work that ends within this time is done before threads could have started. */
const SECONDS_BEFORE_THREADS = 0.03;

/** After a request to stop, slices get this long to end. The work of those that do not is given up. */
const SECONDS_TO_STOP = 0.4;

/** A path has no answer, and so the average has none. */
export class PathError extends NoAnswerError {
  constructor(path: number, paths: number, reason: string) {
    const consequence = paths > 1 ? ' An average without it would be biased, so there is none.' : '';
    super(`Path ${path + 1} of ${paths} has no answer. ${reason}${consequence}`);
  }
}

/** Runs paths 0 to `paths` − 1 at once on this thread. The runner may close over anything. */
export function runPaths<Name extends string, Kept, Saved>(
  runner: PathRunner<Name, Kept, Saved>,
  paths: number,
): Summary<Name, Kept> {
  const { tally, next, failure } = runSlice(runner as PathRunner, { from: 0, to: paths, seconds: Infinity });
  if (failure !== undefined) throw new PathError(next, paths, failure);
  return summaryOf(tally, paths) as Summary<Name, Kept>;
}

/** Runs ensembles in memory, side by side on one pool of threads. */
export async function runEnsembles<Name extends string, Kept>(
  ensembles: readonly Ensemble<Name, Kept>[],
  options: RunOptions = {},
): Promise<Summary<Name, Kept>[]> {
  const standings = freshStandings(ensembles);
  await advance(ensembles, standings, options);
  return standings.map(({ tally }, place) => summaryOf(tally, ensembles[place].paths) as Summary<Name, Kept>);
}

export interface Pacing {
  readonly shard?: Shard;
  readonly sliceSeconds?: number;
  /** Computes on other threads only, so that this one can answer a signal however long a step takes. */
  readonly leavesThreadFree?: boolean;
}

type Perform = (claim: Assignment & Slice) => Promise<SliceResult>;

/** Computes the remaining paths into `standings`, which can be saved at every `onProgress` and after a rejection. */
export async function advance(
  ensembles: readonly Ensemble[],
  standings: readonly Standing[],
  options: RunOptions & Pacing,
): Promise<void> {
  const {
    threads = defaultThreads(),
    sliceSeconds = SLICE_SECONDS,
    onProgress,
    signal,
    leavesThreadFree,
  } = options;
  if (!(Number.isInteger(threads) && threads >= 1)) {
    throw new InputError(`The number of threads must be a whole number from 1, not ${threads}.`);
  }
  const agenda = new Agenda(ensembles, standings, options.shard);
  const here = onThisThread(ensembles);

  async function work(perform: Perform, lanes: number, seconds: number, until = Infinity): Promise<void> {
    const running = new Set<Promise<unknown>>();
    function fillLanes(): void {
      while (running.size < lanes && !signal?.aborted && performance.now() < until) {
        const claim = agenda.claim(seconds, lanes);
        if (!claim) break;
        const slice: Promise<unknown> = perform(claim).then((result) => {
          agenda.book(claim, result);
          running.delete(slice);
        });
        // A slice that is given up may still be rejected.
        slice.catch(() => undefined);
        running.add(slice);
      }
    }
    let stopBy = Infinity;
    for (;;) {
      fillLanes();
      if (running.size === 0) return;
      if (signal?.aborted) stopBy = Math.min(stopBy, performance.now() + 1000 * SECONDS_TO_STOP);
      if (performance.now() >= stopBy) signal?.throwIfAborted();
      // The timer lets the loop see a request to stop while no slice ends.
      const before = running.size;
      await Promise.race([...running, setTimeout(50, undefined, { ref: false })]);
      if (running.size === before) continue;
      // Other threads should not wait while this one saves a checkpoint.
      if (perform !== here) fillLanes();
      onProgress?.(agenda.fractionDone());
    }
  }

  onProgress?.(agenda.fractionDone());
  if (threads > 1 && !leavesThreadFree) {
    const seconds = Math.min(sliceSeconds, SECONDS_BEFORE_THREADS);
    await work(here, 1, seconds, performance.now() + 1000 * seconds);
  }
  const lanes = Math.min(threads, agenda.unclaimed());
  if (lanes > (leavesThreadFree ? 0 : 1)) {
    const pool = await openPool(SLICE_TASK, lanes);
    const inPool: Perform = (slice) => {
      const { module, prepare, setting } = ensembles[slice.ensemble];
      return pool.run({ ensemble: slice.ensemble, module, name: prepare.name, setting, slice });
    };
    await work(inPool, lanes, sliceSeconds).finally(() => pool.close());
  } else await work(here, 1, sliceSeconds);

  const { failure } = agenda;
  if (agenda.unclaimed() > 0) signal?.throwIfAborted();
  if (failure) throw new PathError(failure.from, ensembles[failure.ensemble].paths, failure.reason);
}

function onThisThread(ensembles: readonly Ensemble[]): Perform {
  let prepared: { ensemble: number; runner: PathRunner } | undefined;
  return async (claim) => {
    const { prepare, setting } = ensembles[claim.ensemble];
    if (prepared?.ensemble !== claim.ensemble) {
      prepared = { ensemble: claim.ensemble, runner: prepare(setting as never) as PathRunner };
    }
    const result = runSlice(prepared.runner, claim);
    // Lets signals and timers through.
    await setImmediate();
    return result;
  };
}
