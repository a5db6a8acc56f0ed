import { minus } from '#spectral';
import { classicalSolution, type Term, viscosity, withTerm } from '../equation.js';
import type { GridSolver } from './grid-solver.js';
import { type LimitStudy, limitStudy, type Target } from './limit-study.js';
import { WaveRun } from './wave-run.js';

/** The smallest mistakes that a pass rules out, for a solver of these orders. Each is a term added to the drift. */
function nearMissesFor({ equation, timeOrder, spaceOrder }: GridSolver): [string, Term][] {
  const factor = Math.min(timeOrder, spaceOrder) < 2 ? 1.01 : 1.001;
  const misses = equation.terms.map((term): [string, Term] => [
    `the equation with ${factor} times ${term.name}`,
    { ...term, coefficient: (factor - 1) * term.coefficient },
  ]);
  if (spaceOrder === Infinity) misses.push(['the equation with a viscosity of 1e-6', viscosity(1e-6)]);
  return misses;
}

/** This resolution gives the difference between two solutions to one part in a thousand. */
const ROUGHLY = 10;

function targetOf(run: WaveRun): Target {
  const { equation } = run.solver;
  const right = classicalSolution(equation, run.wave, ROUGHLY);
  const shifts = nearMissesFor(run.solver).map(
    ([name, term]) =>
      [name, minus(classicalSolution(withTerm(equation, term), run.wave, ROUGHLY), right)] as const,
  );
  return {
    run,
    label: `max|u| = ${run.size.toPrecision(2)}`,
    solution: run.reference.solution,
    nearMisses: Object.fromEntries(shifts),
  };
}

/** Whether the solver's answers tend to the solutions of the equation as h and dt are refined together. */
export function equationStudy(runs: readonly WaveRun[]): Promise<LimitStudy> {
  return limitStudy(runs.map(targetOf));
}
