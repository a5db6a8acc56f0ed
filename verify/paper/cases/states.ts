import fc from 'fast-check';
import { controlOverCases, type Measurement, overCases } from '#harness';
import { type Field, h1Norm, project, toSeries } from '#spectral';
import { type ByProfile, type Data, sizeIn } from '../forms/holds.js';
import { generatedState, type StateCase, stateCases, stepOfStiffness } from './generated-states.js';

export interface State {
  readonly U: Field;
  /** A further state of the same kind. Different names give independent ones. */
  readonly another: (name: string) => Field;
}

interface Sizes {
  readonly count: ByProfile;
  /** The greatest N. */
  readonly modes: ByProfile;
  readonly leastModes?: number;
}

type Case = StateCase & { readonly fromProblem?: true };

/**
 * States of mean zero: the user's initial state, if there is one, and random ones of many sizes, lengths and
 * roughnesses. A state that breaks the bound is shrunk to a simple one, and reported as a problem that can be run.
 */
export function states({ count, modes, leastModes = 1 }: Sizes): Data<State, { modes: number }> {
  return {
    draw(context) {
      const { seed, problem } = context;
      const mostModes = sizeIn(context, modes);
      const ownModes = Math.max(leastModes, Math.min(mostModes, problem?.initial.modes ?? 0));
      const projected = problem && project(problem.initial, ownModes);
      const own = projected && h1Norm(projected) > 0 ? projected : undefined;
      const examples: Case[] = own
        ? [{ fromProblem: true, modes: ownModes, length: own.length, decay: 1, amplitude: 1, key: 0 }]
        : [];
      const arbitrary: fc.Arbitrary<Case> = stateCases(mostModes, leastModes);
      const cases = { arbitrary, count: sizeIn(context, count), seed, examples };

      const stateOf = (given: Case): State => ({
        U: given.fromProblem && own ? own : generatedState(given),
        another: (name) => generatedState(given, name),
      });
      const withProblem = (measurement: Measurement): Measurement => {
        const counterexample = measurement.counterexample as { case: Case } | undefined;
        if (!counterexample) return measurement;
        const problem = problemFrom(stateOf(counterexample.case).U);
        return { ...measurement, counterexample: { ...counterexample, problem } };
      };

      // Only the first measurement is reported. Later ones try mutated formulas, where shrinking would waste time.
      let isFirst = true;
      return {
        inputs: {
          N: `${leastModes} to ${mostModes}`,
          L: '0.1 to 2000',
          'size of mode k': 'k⁰, k⁻¹ or k⁻²',
          ...(own && { 'also tried': `modes 1 to ${ownModes} of the problem's initial state` }),
        },
        size: { modes: mostModes },
        measure(bound, residualsOf) {
          const tried = isFirst ? cases : { ...cases, arbitrary: fc.noShrink(arbitrary) };
          isFirst = false;
          return overCases(tried, bound, (given) => residualsOf(stateOf(given))).map(withProblem);
        },
        control: (wrong, bound, residualsOf) =>
          controlOverCases(wrong, cases, bound, (given) => residualsOf(stateOf(given))),
      };
    },
  };
}

/** The contents of a problem file that takes ten steps from U. */
function problemFrom(U: Field): object {
  const dt = stepOfStiffness(U, 0.25);
  return { length: U.length, modes: U.modes, initial: toSeries(U), dt, endTime: 10 * dt };
}
