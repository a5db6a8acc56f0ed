/** A range for a measurement, with the reason for its ends. */
export interface Bound {
  readonly atLeast?: number;
  readonly atMost?: number;
  readonly reason: string;
  /** The chance that a correct solver falls outside. Statistical bounds must give it. */
  readonly falseAlarmRate?: number;
}

export function atMost(limit: number, reason: string): Bound {
  return { atMost: limit, reason };
}

export function atLeast(limit: number, reason: string): Bound {
  return { atLeast: limit, reason };
}

export function between(low: number, high: number, reason: string): Bound {
  return { atLeast: low, atMost: high, reason };
}

/** So many machine epsilons, for a residual that is relative to the size of its terms. */
export function roundOff(epsilons: number, reason: string): Bound {
  return atMost(epsilons * Number.EPSILON, `${epsilons} machine epsilons: ${reason}`);
}

/** A comparison means something only between finite numbers, and only against at least one limit. */
export function isComparable(value: number, bound: Bound): boolean {
  const limits = [bound.atLeast, bound.atMost].filter((limit) => limit !== undefined);
  return limits.length > 0 && [value, ...limits].every((number) => Number.isFinite(number));
}

export function isWithin(value: number, bound: Bound): boolean {
  return isComparable(value, bound) && value >= (bound.atLeast ?? value) && value <= (bound.atMost ?? value);
}
