// The one place where measurements become verdicts.
import type {
  BoundResult,
  CheckResult,
  ControlResult,
  Kind,
  Measured,
  MeasurementResult,
  Verdict,
} from '#spec/schemas/report';
import { formatBound, formatNumber } from '#text/format';
import { type Bound, isComparable, isWithin } from './bound.js';
import type { Control, Measurement, Outcome } from './check.js';

export type Judgement = Pick<CheckResult, 'verdict' | 'explanation' | 'measurements' | 'controls'>;

export function judge(kind: Kind, outcome: Outcome): Judgement {
  const measurements = outcome.measurements.map(judgeMeasurement);
  const controls = outcome.controls.map(judgeControl);
  if (outcome.undecided)
    return { verdict: 'inconclusive', explanation: outcome.undecided, measurements, controls };
  const faults = [
    ...measurements.filter(({ holds }) => !holds).map(explainMiss),
    ...controls.filter(({ rejected }) => !rejected).map(explainSlip),
  ];
  if (measurements.length === 0) faults.push('Nothing was measured.');
  if (controls.length === 0 && faults.length === 0)
    faults.push('The check has no control, so it is not known to be able to fail.');
  if (
    kind === 'statistical' &&
    !outcome.measurements.some(({ bound, detects }) => bound.falseAlarmRate && detects)
  ) {
    faults.push(
      'A statistical check must state its false-alarm rate and the smallest effect that it detects.',
    );
  }
  return faults.length === 0
    ? { verdict: 'pass', measurements, controls }
    : { verdict: 'fail', explanation: faults.join('\n'), measurements, controls };
}

/** The worst of the verdicts. The result is `not-applicable` only if all of them are. */
export function combinedVerdict(verdicts: readonly Verdict[]): Verdict {
  const precedence: Verdict[] = ['fail', 'inconclusive', 'pass', 'not-applicable'];
  return precedence.find((verdict) => verdicts.includes(verdict)) ?? 'inconclusive';
}

export function measured(value: number): Measured {
  if (Number.isFinite(value)) return value;
  if (value === Infinity) return 'Infinity';
  return value === -Infinity ? '-Infinity' : 'NaN';
}

function judgeMeasurement({
  value,
  bound,
  diagnosis,
  counterexample,
  ...rest
}: Measurement): MeasurementResult {
  const holds = rest.samples >= 1 && isWithin(value, bound);
  return {
    ...rest,
    value: measured(value),
    bound: written(bound),
    holds,
    ...(!holds && { diagnosis, counterexample }),
  };
}

function judgeControl({ wrong, tex, value, bound }: Control): ControlResult {
  // A control that yields no number shows nothing about the check.
  const rejected = isComparable(value, bound) && !isWithin(value, bound);
  return { wrong, tex, value: measured(value), bound: written(bound), rejected };
}

function written({ atLeast, atMost, reason, falseAlarmRate }: Bound): BoundResult {
  return {
    ...(atLeast !== undefined && { atLeast: measured(atLeast) }),
    ...(atMost !== undefined && { atMost: measured(atMost) }),
    reason,
    falseAlarmRate,
  };
}

function explainMiss({ quantity, value, bound, samples, diagnosis }: MeasurementResult): string {
  if (!(samples >= 1)) return `${quantity}: the sample is empty.`;
  // A value that rounds to its own limit needs all its digits.
  const looksLikeLimit = [bound.atLeast, bound.atMost].some(
    (limit) => formatNumber(limit ?? NaN) === formatNumber(value),
  );
  const miss = `${quantity} is ${formatNumber(value, looksLikeLimit ? 17 : 6)}, but must be ${formatBound(bound)}.`;
  return diagnosis ? `${miss} ${diagnosis}` : miss;
}

function explainSlip({ wrong, value, bound }: ControlResult): string {
  return `The control "${wrong}" was not rejected: it gave ${formatNumber(value)} where the bound is ${formatBound(bound)}.`;
}
