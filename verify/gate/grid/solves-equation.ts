import { type Equation, type Given, viscosity, withDriftAdded, withFactor } from '../equation/equation.js';
import { solutionOf } from '../equation/reference.js';
import { minus, type State } from '../equation/state.js';
import { type LimitStudy, limitStudy, type Target } from './limit-study.js';
import { WaveRun } from './wave-run.js';

/** This resolution gives the difference between two solutions to one part in a thousand. */
export const ROUGHLY = 10;

/**
 * The least error in a coefficient that a pass rules out. A term of an unknown equation may be faint in every wave,
 * so for those it is just under 0.5% at any order.
 */
function finestFactor({ solver: { equation, timeOrder, spaceOrder } }: WaveRun): number {
  if (!equation.paper) return 1.004;
  return Math.min(timeOrder, spaceOrder) < 2 ? 1.01 : 1.001;
}

/** What a slightly wrong coefficient would add to the solution, for each term of the drift or of the noise. */
export function wrongTerms(run: WaveRun, ofNoise: boolean, factor: number): Record<string, State> {
  const { equation } = run.solver;
  const right = solutionOf(equation, run.wave, ROUGHLY);
  const shiftBy = (given: Given): State =>
    minus(solutionOf(equation, { ...run.wave, given }, ROUGHLY), right);
  return Object.fromEntries(
    equation.terms.flatMap(({ name, within, isOfNoise = false }, k) => {
      const label = `the equation with ${factor} times ${name}${within ? ` in ${within}` : ''}`;
      return isOfNoise === ofNoise ? [[label, shiftBy(withFactor(equation, run.wave.given, k, factor))]] : [];
    }),
  );
}

function targetOf(run: WaveRun): Target {
  const { equation, spaceOrder } = run.solver;
  const { solution } = run.reference;
  const nearMisses = wrongTerms(run, false, finestFactor(run));
  const roughly = (one: Equation): State => solutionOf(one, run.wave, ROUGHLY);
  if (equation.paper && spaceOrder === Infinity) {
    const viscous = withDriftAdded(equation, viscosity(1e-6));
    nearMisses['the equation with a viscosity of 1e-6'] = minus(roughly(viscous), roughly(equation));
  }
  return { run, label: `max|u| = ${run.size.toPrecision(2)}`, solution, nearMisses };
}

/** Whether the solver's answers tend to the solutions of the equation as h and dt are refined together. */
export function equationStudy(runs: readonly WaveRun[]): Promise<LimitStudy> {
  return limitStudy(runs.map(targetOf));
}
