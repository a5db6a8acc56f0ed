import { total } from '#arrays';
import type { Ensemble, PathRange, Pause, Shard } from './ensemble.js';
import type { Slice, SliceResult } from './slice.js';
import { addBlock, gapsIn, type Tally } from './tally.js';

/** How far one ensemble has come. This is what a checkpoint holds. */
export interface Standing {
  readonly tally: Tally;
  /** By path number. */
  readonly pauses: Record<number, Pause>;
}

export interface Assignment extends PathRange {
  readonly ensemble: number;
}

export function freshStandings(ensembles: readonly Ensemble[]): Standing[] {
  return ensembles.map(() => ({ tally: [], pauses: {} }));
}

/** A shard's paths in each ensemble. The shares rotate, so that ensembles of one path go to different shards. */
export function sharesOf(ensembles: readonly Ensemble[], { index, count }: Shard): PathRange[] {
  return ensembles.map(({ paths }, place) => {
    const share = (index - 1 + count - (place % count)) % count;
    return { from: Math.ceil((share * paths) / count), to: Math.ceil(((share + 1) * paths) / count) };
  });
}

/** Assigns the remaining paths, lowest first, and records the results in the standings. */
export class Agenda {
  /** The lowest path that failed. Lower paths are still computed, so which one this is does not depend on the threads. */
  failure?: Assignment & { reason: string };
  private readonly shares: PathRange[];
  private open: Assignment[];
  /** For each ensemble, as measured by its last slice. */
  private readonly pathsPerSecond: number[];

  constructor(
    private readonly ensembles: readonly Ensemble[],
    private readonly standings: readonly Standing[],
    shard: Shard = { index: 1, count: 1 },
  ) {
    this.shares = sharesOf(ensembles, shard);
    this.open = standings.flatMap(({ tally }, ensemble) =>
      gapsIn(tally, this.shares[ensemble]).map((gap) => ({ ensemble, ...gap })),
    );
    this.pathsPerSecond = ensembles.map(() => 0);
  }

  unclaimed(): number {
    return total(this.open.map(({ from, to }) => to - from));
  }

  /** About `seconds` of work, but no more than one thread's part of what is left. */
  claim(seconds: number, threads: number): (Assignment & Slice) | undefined {
    const fairPart = this.unclaimed() / threads;
    const first = this.open.shift();
    if (!first) return undefined;
    const { ensemble, from } = first;
    const { pauses } = this.standings[ensemble];
    const size = Math.max(1, Math.floor(Math.min(fairPart, seconds * this.pathsPerSecond[ensemble])));
    const laterPauses = Object.keys(pauses)
      .map(Number)
      .filter((path) => path > from);
    const to = Math.min(first.to, from + size, ...laterPauses);
    if (to < first.to) this.open.unshift({ ...first, from: to });
    return { ensemble, from, to, saved: pauses[from]?.saved, seconds };
  }

  book({ ensemble, from, to }: Assignment, { tally, next, pause, failure, seconds }: SliceResult): void {
    const standing = this.standings[ensemble];
    for (const block of tally) addBlock(standing.tally, block);
    Reflect.deleteProperty(standing.pauses, from);
    if (pause) standing.pauses[next] = pause;
    this.pathsPerSecond[ensemble] = (next - from) / Math.max(seconds, 1e-6);

    const rest = { ensemble, from: next, to };
    if (failure === undefined && next < to) this.open.push(rest);
    if (failure !== undefined && this.precedesFailure(rest)) this.failure = { ...rest, reason: failure };
    this.open = this.open.filter((assignment) => this.precedesFailure(assignment)).sort(byPlace);
  }

  /** From 0 to 1. */
  fractionDone(): number {
    const weighed = (counts: number[]): number =>
      total(counts.map((count, place) => count * (this.ensembles[place].cost ?? 1)));
    const done = this.standings.map(
      ({ tally, pauses }) =>
        total(tally.map(({ count }) => count)) + total(Object.values(pauses).map(({ fraction }) => fraction)),
    );
    const all = weighed(this.shares.map(({ from, to }) => to - from));
    return all === 0 ? 1 : weighed(done) / all;
  }

  private precedesFailure(assignment: Assignment): boolean {
    return !this.failure || byPlace(assignment, this.failure) < 0;
  }
}

function byPlace(a: Assignment, b: Assignment): number {
  return a.ensemble - b.ensemble || a.from - b.from;
}
