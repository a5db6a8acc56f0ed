import fc from 'fast-check';
import { greatest } from '#arrays';
import { type Bound, isWithin } from './bound.js';
import type { Control, Measurement } from './check.js';

/** Generated cases, and how many of them to try. */
export interface Cases<Case> {
  readonly arbitrary: fc.Arbitrary<Case>;
  readonly count: number;
  readonly seed: number;
  /** Cases to try first, such as the user's own data. */
  readonly examples?: readonly Case[];
}

/** Residuals by name. Each is held to the same upper bound. */
export type Residuals = Readonly<Record<string, number>>;

/** The worst of each residual over the cases. A case that breaks the bound is shrunk and becomes the counterexample. */
export function overCases<Case>(
  cases: Cases<Case>,
  bound: Bound,
  residualsOf: (given: Case) => Residuals,
): Measurement[] {
  const seen = new Map<string, number[]>();
  // fast-check would take an exception for a counterexample, and shrinking could lose it.
  const errors: unknown[] = [];
  const property = fc.property(cases.arbitrary, (given) => {
    if (errors.length > 0) return true;
    let residuals: [string, number][];
    try {
      residuals = Object.entries(residualsOf(given));
    } catch (error) {
      errors.push(error);
      return true;
    }
    for (const [quantity, value] of residuals) seen.set(quantity, [...(seen.get(quantity) ?? []), value]);
    return residuals.every(([, value]) => isWithin(value, bound));
  });
  const examples = (cases.examples ?? []).map((example): [Case] => [example]);
  const run = fc.check(property, { seed: cases.seed, numRuns: cases.count + examples.length, examples });
  const smallest = run.counterexample?.[0];
  if (errors.length > 0 && !run.failed) throw errors[0];
  const atSmallest = smallest === undefined ? {} : residualsOf(smallest);

  return [...seen].map(([quantity, values]) => ({
    quantity,
    value: greatest(values),
    bound,
    samples: run.numRuns,
    ...(quantity in atSmallest &&
      !isWithin(atSmallest[quantity], bound) && {
        counterexample: {
          case: smallest,
          value: atSmallest[quantity],
          seed: run.seed,
          path: run.counterexamplePath,
        },
      }),
  }));
}

const CONTROL_CASES = 12;

/** A control over the first few of the same cases: something wrong must break the bound on at least one. */
export function controlOverCases<Case>(
  wrong: string,
  cases: Cases<Case>,
  bound: Bound,
  residualsOf: (given: Case) => Residuals,
): Control {
  const sample = fc.sample(cases.arbitrary, { seed: cases.seed, numRuns: CONTROL_CASES, unbiased: true });
  return { wrong, bound, value: greatest(sample.flatMap((given) => Object.values(residualsOf(given)))) };
}
