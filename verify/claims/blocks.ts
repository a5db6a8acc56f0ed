// Which equation gives which time derivative.
import { type Rate, rateName } from './motion.js';
import { type ClaimsSource, type Entry, refusal } from './source.js';

interface Row {
  readonly entry: Entry;
  /** The time derivatives that stand in it. */
  readonly has: readonly Rate[];
}

type Block<Equation> = { row: Equation; rate: Rate }[];

/** The equations in the order of solving: one at a time while that can be done, and the rest together. */
export function inBlocks<Equation extends Row>(
  rows: readonly Equation[],
  rates: readonly Rate[],
  source: ClaimsSource,
): Block<Equation>[] {
  const lacking = rates.findIndex((rate) => !rows.some(({ has }) => has.includes(rate)));
  if (lacking >= 0) {
    const advice =
      'If it is a given function, list it under "functions", and if it follows from the others, under "define".';
    throw refusal(source.fields[lacking], `No equation gives ${rateName(rates[lacking].of)}. ${advice}`);
  }
  const pairs = matched(rows, rates);
  if (!pairs) {
    const names = rates.map(({ of }) => rateName(of)).join(', ');
    throw refusal(
      rows[rows.length - 1].entry,
      `There has to be one equation for each of ${names}, and these are not.`,
    );
  }
  const blocks: Block<Equation>[] = [];
  for (let left = pairs; left.length > 0;) {
    const next = left.find(({ row }) => left.filter(({ rate }) => row.has.includes(rate)).length === 1);
    blocks.push(next ? [next] : left);
    left = next ? left.filter((pair) => pair !== next) : [];
  }
  return blocks;
}

/** Each equation with a time derivative of its own, if there is such a pairing. */
function matched<Equation extends Row>(
  rows: readonly Equation[],
  rates: readonly Rate[],
): Block<Equation> | undefined {
  if (rows.length !== rates.length) return undefined;
  if (rows.length === 0) return [];
  for (const rate of rates.filter((one) => rows[0].has.includes(one))) {
    const others = matched(
      rows.slice(1),
      rates.filter((one) => one !== rate),
    );
    if (others) return [{ row: rows[0], rate }, ...others];
  }
  return undefined;
}
