import { minus } from '#spectral';
import { classicalSolution, EQUATION, type Equation } from './equation.js';
import type { GridSolver } from './grid-solver.js';
import { type LimitStudy, limitStudy, type Target } from './limit-study.js';
import type { TrialRun } from './trial-run.js';

const TERMS = { transport: 'u uₓ', height: 'u² in the pressure', slope: '½uₓ² in the pressure' };

/** The smallest mistakes that a pass rules out, for a solver of these orders. */
function nearMissesFor({ timeOrder, spaceOrder }: GridSolver): [string, Equation][] {
  const factor = Math.min(timeOrder, spaceOrder) < 2 ? 1.01 : 1.001;
  const misses = Object.entries(TERMS).map(([term, text]): [string, Equation] => [
    `the equation with ${factor} times ${text}`,
    { ...EQUATION, [term]: factor },
  ]);
  if (spaceOrder === Infinity)
    misses.push(['the equation with a viscosity of 1e-6', { ...EQUATION, viscosity: 1e-6 }]);
  return misses;
}

/** Enough for the difference between two solutions to one part in a thousand. */
const ROUGHLY = 10;

function targetOf(run: TrialRun): Target {
  const right = classicalSolution(run.wave, ROUGHLY);
  const shifts = nearMissesFor(run.solver).map(
    ([name, equation]) => [name, minus(classicalSolution(run.wave, ROUGHLY, equation), right)] as const,
  );
  return {
    run,
    label: `max|u| = ${run.size.toPrecision(2)}`,
    solution: run.reference.solution,
    nearMisses: Object.fromEntries(shifts),
  };
}

/** Whether the solver's answers tend to the solutions of the equation as h and dt are refined together. */
export function equationStudy(runs: readonly TrialRun[]): Promise<LimitStudy> {
  return limitStudy(runs.map(targetOf));
}
