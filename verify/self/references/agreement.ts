// Compares what the product returns, prints or writes with what it should be, part by part.
import { greatest } from '#arrays';
import { messageOf } from '#errors';
import { atMost, type Bound, type Control, type Measurement } from '#harness';

const AS_COMPUTED_APART = atMost(
  1e-11,
  'both sides leave up to 1e-13 in a step or a transform, and a run has at most a hundred; ' +
    'a gap is relative to the larger of 1 and the right value, and is 1 if a word or a shape differs',
);

export interface Gap {
  readonly size: number;
  readonly account: string;
}

const NO_GAP: Gap = { size: 0, account: '' };

/** Only what `right` names is compared. In it, a pattern or an `Accepted` stands for many values. */
export function gapBetween(found: unknown, right: unknown, place: string = 'the result'): Gap {
  const gapOf = (size: number, wanted: unknown = right): Gap =>
    size === 0 ? NO_GAP : { size, account: `${place} is ${shown(found)}, and should be ${shown(wanted)}` };
  if (right instanceof RegExp) return gapOf(Number(!right.test(String(found))));
  if (right instanceof Accepted) return gapOf(Number(!right.accepts(found)), right.description);
  if (typeof right === 'number' && typeof found === 'number' && Number.isFinite(found - right)) {
    const areCounts = Number.isSafeInteger(found) && Number.isSafeInteger(right);
    return gapOf(
      areCounts ? Number(found !== right) : Math.abs(found - right) / Math.max(1, Math.abs(right)),
    );
  }
  if (!isCompound(right) || !isCompound(found)) return gapOf(Number(found !== right));
  if (!isList(right))
    return widest(Object.keys(right).map((key) => gapBetween(found[key], right[key], `${place}.${key}`)));
  if (found.length !== right.length) return gapBetween(found.length, right.length, `${place}.length`);
  let gap = NO_GAP;
  for (let j = 0; j < right.length; j++) {
    // Long lists are common, and an account is slow to make.
    const [one, other] = [found[j], right[j]];
    if (typeof one === 'number' && typeof other === 'number' && Math.abs(one - other) <= gap.size) continue;
    gap = widest([gap, gapBetween(one, other, `${place}[${j}]`)]);
  }
  return gap;
}

export class Accepted {
  constructor(
    readonly description: string,
    readonly accepts: (found: unknown) => boolean,
  ) {}
}

/** A number that is right to this relative accuracy. */
export function within(value: number, share: number): Accepted {
  return new Accepted(
    `about ${value}`,
    (found) => Math.abs(Number(found) - value) <= share * Math.abs(value),
  );
}

/** One result of the product, and what it should be. */
export interface Comparison {
  readonly name: string;
  readonly found: () => unknown;
  readonly right: unknown;
}

/** The widest gap in any comparison. Their input is valid, so an exception counts as a wrong answer. */
export async function agreement(
  quantity: string,
  comparisons: readonly Comparison[],
  bound: Bound = AS_COMPUTED_APART,
): Promise<Measurement> {
  const gaps: Gap[] = [];
  for (const { name, found, right } of comparisons) {
    const { size, account } = await Promise.resolve()
      .then(found)
      .then(
        (value) => gapBetween(value, right),
        (error: unknown) => ({ size: 1, account: `it stopped with "${messageOf(error)}"` }),
      );
    gaps.push({ size, account: `With ${name}, ${account}.` });
  }
  const { size, account } = widest(gaps);
  return { quantity, value: size, bound, samples: comparisons.length, diagnosis: account };
}

export function nearMiss(wrong: string, found: unknown, right: unknown): Control {
  return { wrong, value: gapBetween(found, right).size, bound: AS_COMPUTED_APART };
}

/** A comparison whose attempt must throw an error of this class, with a matching message. */
export function refusal(
  name: string,
  attempt: () => unknown,
  error: string,
  message: RegExp = /./,
): Comparison {
  const found = (): Promise<unknown> =>
    Promise.resolve()
      .then(attempt)
      .then(
        () => ({ error: 'none' }),
        (thrown: Error) => ({ error: thrown.name, message: thrown.message }),
      );
  return { name, found, right: { error, message } };
}

function widest(gaps: readonly Gap[]): Gap {
  const most = greatest(gaps.map(({ size }) => size));
  return gaps.find(({ size }) => size === most) ?? NO_GAP;
}

function isCompound(value: unknown): value is Record<string | number, unknown> {
  return typeof value === 'object' && value !== null;
}

function isList(value: object): value is ArrayLike<unknown> {
  return Array.isArray(value) || value instanceof Float64Array;
}

function shown(value: unknown): string {
  const text = isCompound(value) && !(value instanceof RegExp) ? JSON.stringify(value) : String(value);
  return text.length > 400 ? `${text.slice(0, 400)}…` : text;
}
