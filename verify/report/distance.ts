import type { BoundResult, Measured } from '#spec/schemas/report';
import { digitsBetween, typesetNumber } from '#text/format';

/** How far a value is from its bound. */
export interface Distance {
  /** The share of the allowance that the value uses: the bound lies at 1. Absent where a ratio would mean nothing. */
  readonly ratio?: number;
  readonly text: string;
}

export function distanceOf(measured: Measured, { atLeast, atMost }: BoundResult): Distance {
  const [value, low, high] = [Number(measured), Number(atLeast ?? -Infinity), Number(atMost ?? Infinity)];
  if (!Number.isFinite(value) || [low, high].every((limit) => !Number.isFinite(limit)))
    return { text: 'no number' };
  const outside = Math.max(low - value, value - high);
  const byDifference =
    outside === 0
      ? 'on the limit'
      : `${typesetNumber(Math.abs(outside), 2)} ${outside < 0 ? 'inside' : 'outside'}`;

  if (low === high || (high === 0 && low === -Infinity && value >= 0)) {
    return outside > 0
      ? { ratio: Infinity, text: `off by ${typesetNumber(outside, 2)}` }
      : { ratio: 0, text: 'exactly' };
  }
  if (Number.isFinite(high - low)) {
    const ratio = Math.abs(2 * value - low - high) / (high - low);
    return { ratio, text: ratio === 0 ? 'at the centre' : `${share(ratio)} the tolerance` };
  }
  const limit = Number.isFinite(high) ? high : low;
  if (limit === 0) return { text: byDifference };
  if (value / limit < 0) return { ratio: outside > 0 ? Infinity : 0, text: byDifference };
  const isCeiling = limit > 0 === Number.isFinite(high);
  return {
    ratio: Math.abs(isCeiling ? value / limit : limit / value),
    text: value === 0 ? 'zero' : `${share(value / limit)} the ${limit === low ? 'minimum' : 'limit'}`,
  };
}

function share(ratio: number): string {
  const digits = Math.abs(ratio - 1) < 0.06 ? digitsBetween(ratio, 1) - 1 : 2;
  if (ratio >= 1) return `${typesetNumber(Number(ratio.toPrecision(digits)), digits)} times`;
  return ratio < 1e-3 ? `${typesetNumber(ratio, 1)} of` : `${typesetNumber(100 * ratio, digits)}% of`;
}

/** Enough significant digits to tell a value from its limits. */
export function digitsBeside(value: Measured, { atLeast, atMost }: BoundResult): number {
  return Math.max(...[atLeast, atMost].map((limit) => digitsBetween(value, limit ?? value)));
}
