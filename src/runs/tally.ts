// Floating-point sums depend on their order. Here the order is one binary tree over the path numbers: two blocks
// are joined only if they are siblings in it. So the bits do not depend on who computed which path, or when,
// and a run of n consecutive paths is held in at most 2 log₂ n blocks.
import type { PathRange, PathResult, Summary } from './ensemble.js';
import { absorb, averagesOf, type Moments, momentsOfOne } from './estimates/running-moments.js';

/** A node of the tree: `count` is a power of two, and `from` a multiple of it. */
export interface Block {
  readonly from: number;
  count: number;
  readonly moments: Record<string, Moments>;
  readonly kept: unknown[];
}

/** The finished paths of an ensemble: blocks in order, no two of them siblings. */
export type Tally = Block[];

export function blockOf(path: number, { averaged = {}, kept }: PathResult): Block {
  const moments: Record<string, Moments> = {};
  for (const name in averaged) moments[name] = momentsOfOne(averaged[name]);
  return { from: path, count: 1, moments, kept: kept === undefined ? [] : [kept] };
}

/** The tally takes the block over, and may change it. */
export function addBlock(tally: Tally, block: Block): void {
  let at = tally.findLastIndex(({ from }) => from < block.from) + 1;
  tally.splice(at, 0, block);
  for (;;) {
    if (areSiblings(tally[at - 1], tally[at])) at--;
    else if (!areSiblings(tally[at], tally[at + 1])) return;
    join(tally[at], tally.splice(at + 1, 1)[0]);
  }
}

function areSiblings(left?: Block, right?: Block): boolean {
  if (!left || !right || left.count !== right.count) return false;
  return left.from % (2 * left.count) === 0 && right.from === left.from + left.count;
}

function join(left: Block, right: Block): Block {
  for (const name in left.moments) absorb(left.moments[name], left.count, right.moments[name], right.count);
  for (const value of right.kept) left.kept.push(value);
  left.count += right.count;
  return left;
}

/** The parts of a range that the tally does not hold. */
export function gapsIn(tally: Tally, range: PathRange): PathRange[] {
  const starts = [range.from, ...tally.map(({ from, count }) => from + count)];
  return starts
    .map((from, index) => ({ from, to: tally[index]?.from ?? range.to }))
    .filter(({ from, to }) => from < to);
}

export function summaryOf(tally: Tally, paths: number): Summary {
  const [gap] = gapsIn(tally, { from: 0, to: paths });
  if (gap) throw new Error(`Path ${gap.from + 1} of ${paths} is missing from an average.`);
  const copies = tally.map((block) => ({ ...block, moments: structuredClone(block.moments), kept: [] }));
  const { moments } = (copies as Tally).reduceRight((right, left) => join(left, right));
  const averages = Object.entries(moments).map(([name, part]) => [name, averagesOf(part, paths)] as const);
  return { paths, averages: Object.fromEntries(averages), kept: tally.flatMap(({ kept }) => kept) };
}
