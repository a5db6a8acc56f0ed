import { greatest } from '#arrays';
import { formatNumber } from '#text/format';
import { viscosity, withDriftAdded, withFactor } from '../equation/equation.js';
import { solutionOf } from '../equation/reference.js';
import { maxNorm, minus, type State, times } from '../equation/state.js';
import { type LimitStudy, limitStudy } from './limit-study.js';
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

/** A change of the solution that is five times the least allowance, and so can be seen. */
const VISIBLE = 1e-6;

/**
 * For each run, what a wrong coefficient would add to the solution, for each term of the drift or of the noise. A term
 * that is faint in all runs gets a greater factor, and one that does nothing is left out.
 */
export function wrongTerms(
  runs: readonly WaveRun[],
  ofNoise: boolean,
  factor: number,
): Record<string, State>[] {
  const { equation } = runs[0].solver;
  const rights = runs.map(({ wave }) => solutionOf(equation, wave, ROUGHLY));
  const misses = equation.terms.flatMap(({ name, within, isOfNoise = false }, k) => {
    if (isOfNoise !== ofNoise) return [];
    const shifts = runs.map(({ wave }, j) => {
      const given = withFactor(equation, wave.given, k, factor);
      return minus(solutionOf(equation, { ...wave, given }, ROUGHLY), rights[j]);
    });
    const scale = Math.max(1, VISIBLE / greatest(shifts.map((shift, j) => maxNorm(shift) / runs[j].size)));
    const error = scale * (factor - 1);
    const label = `the equation with ${formatNumber(1 + error, 4)} times ${name}${within ? ` in ${within}` : ''}`;
    return error > 1 ? [] : [{ label, shifts: shifts.map((shift) => times(scale, shift)) }];
  });
  return runs.map((_, j) => Object.fromEntries(misses.map(({ label, shifts }) => [label, shifts[j]])));
}

function viscousMiss({ solver: { equation, spaceOrder }, wave }: WaveRun): Record<string, State> {
  if (!equation.paper || spaceOrder < Infinity) return {};
  const [wrong, right] = [withDriftAdded(equation, viscosity(1e-6)), equation].map((one) =>
    solutionOf(one, wave, ROUGHLY),
  );
  return { 'the equation with a viscosity of 1e-6': minus(wrong, right) };
}

/** Whether the solver's answers tend to the solutions of the equation as h and dt are refined together. */
export function equationStudy(runs: readonly WaveRun[]): Promise<LimitStudy> {
  const terms = wrongTerms(runs, false, finestFactor(runs[0]));
  return limitStudy(
    runs.map((run, j) => ({
      run,
      label: `max|u| = ${run.size.toPrecision(2)}`,
      solution: run.reference.solution,
      nearMisses: { ...terms[j], ...viscousMiss(run) },
    })),
  );
}
