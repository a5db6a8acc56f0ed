// How any check of an outside solver explains a failure: it lists hypotheses, and the first that fits is reported.
import { isWithin, type Measurement } from '#harness';
import { formatNumber } from '#text/format';
import { BlowUp, type GridTask } from '../grid/grid-solver.js';
import { Breakdown } from '../protocol/conversation.js';
import { describe, lineOf } from '../protocol/request-text.js';
import type { Request } from '../scheme/request.js';

type Cause = string | false | undefined;

/**
 * A possible fault. It tests itself on the solver's answers, and gives its cause only if it fits them. One that costs
 * anything to test is a function, so that it is tested only if none before it fits.
 */
export type Hypothesis<Given extends unknown[] = []> = Cause | ((...given: Given) => Cause | Promise<Cause>);

export async function firstThatFits<Given extends unknown[]>(
  hypotheses: readonly NoInfer<Hypothesis<Given>>[],
  ...given: Given
): Promise<string | undefined> {
  for (const hypothesis of hypotheses) {
    const cause = typeof hypothesis === 'function' ? await hypothesis(...given) : hypothesis;
    if (cause) return cause;
  }
  return undefined;
}

/** If the measurement misses its bound, it gains a likely cause, and a request that shows the miss. */
export async function diagnosed<Given extends unknown[]>(
  measurement: Measurement,
  request: Request | GridTask,
  hypotheses: readonly NoInfer<Hypothesis<Given>>[],
  ...given: Given
): Promise<Measurement> {
  if (isWithin(measurement.value, measurement.bound)) return measurement;
  const cause = await ifAnswered(firstThatFits(hypotheses, ...given));
  return {
    ...measurement,
    diagnosis: `${cause ?? 'No cause was found.'} The saved request has ${describe(request)}.`,
    counterexample: { request: lineOf(request) },
  };
}

/** Undefined if the solver breaks down or blows up during the inquiry. The failure that led to it still stands. */
export async function ifAnswered<Value>(inquiry: Promise<Value>): Promise<Value | undefined> {
  try {
    return await inquiry;
  } catch (error) {
    if (error instanceof Breakdown || error instanceof BlowUp) return undefined;
    throw error;
  }
}

export const NOT_REPEATABLE =
  'The same request gives different answers: something is kept from one request to the next, or is random.';

/** A factor, with enough digits to tell it from 1. */
export function factorText(factor: number): string {
  return formatNumber(factor, Math.min(12, Math.max(3, 2 - Math.floor(Math.log10(Math.abs(factor - 1))))));
}
