// Runs of one method can agree and all be wrong, as when each damps a fast wave away. So errors are measured by reference
// runs: their method damps nothing, and their step is chosen beforehand to follow the fastest wave that the modes can hold.
import { range, total } from '#arrays';
import { namedTableau } from '#galerkin';
import type { Problem } from '#problem/problem';
import { type Ensemble, ensemble, type PathRunner } from '#runs/ensemble';
import { createSolver } from '#solver';
import { type Field, maxNorm, wavenumber, withModes } from '#spectral';
import { type ConvergenceSetting, noiseNormAbove } from './convergence-options.js';
import { coupledRuns, type Refinement } from './coupled-runs.js';
import { DOUBLINGS, type Gap, gapsOf, HALVINGS } from './refinement-gaps.js';

const REFERENCE = namedTableau('gauss3');

/** A step of gauss3 gets a phase θ wrong by θ⁷/100800. */
const PHASE_CONSTANT = 1 / 100_800;

/** The phase, in radians, that the fastest wave may gain in one step, and that may be wrong at the end time. */
const [PHASE_PER_STEP, PHASE_ERROR] = [1.5, 0.02];

/** A step is divided into at most 2¹⁴ parts, whose increments are all held at once. */
const MOST_HALVINGS = 14;

/** Counted as in `workOf`. One thread does this much in some seconds. */
export const MODEST_WORK = 4e7;

/** Reference runs may always take 2⁶ steps for one of the problem's, and more if that is modest work. */
const ALWAYS_AFFORDED = 6;

export interface Study {
  readonly setting: ConvergenceSetting;
  readonly refinements: readonly Refinement[];
  readonly samples: number;
  /** Whether the reference runs could be given steps as short as the fastest wave asks for. */
  readonly isResolved: boolean;
}

/** Steps times stages times modes. A step has a fixed cost too, which is about that of 16 modes. */
export function workOf({ setting: { problem }, refinements, samples }: Omit<Study, 'isResolved'>): number {
  const ofRuns = refinements.map(
    ({ halvings, initial = problem.initial, tableau = problem.tableau }) =>
      2 ** halvings * tableau.b.length * (initial.modes + 16),
  );
  return samples * problem.steps * total(ofRuns);
}

/** How often dt has to be halved for a reference run from this state. */
export function resolvingHalvings(problem: Problem, initial: Field): number {
  const { length, modes } = initial;
  const ofNoise = noiseNormAbove(0, problem) / Math.sqrt(length);
  const μ = wavenumber(initial, modes);
  // On a level c, a wave has the frequency cμ(3 + μ²)/(1 + μ²). The noise adds up to four standard deviations to c.
  const frequency = ((maxNorm(initial) + 4 * ofNoise) * μ * (3 + μ ** 2)) / (1 + μ ** 2);
  const accurate = (PHASE_ERROR / (PHASE_CONSTANT * frequency * problem.endTime)) ** (1 / 6);
  return Math.ceil(Math.log2((frequency * problem.dt) / Math.min(PHASE_PER_STEP, accurate)));
}

function studyOf(
  setting: ConvergenceSetting,
  samples: number,
  wanted: number,
  runsAt: (halvings: number) => Refinement[],
): Study {
  const isModest =
    wanted < MOST_HALVINGS && workOf({ setting, samples, refinements: runsAt(wanted) }) <= MODEST_WORK;
  if (wanted <= ALWAYS_AFFORDED || isModest)
    return { setting, samples, isResolved: true, refinements: runsAt(wanted) };
  // No error will be given. The problem's own method still gives the gaps, and its stages are known to be solvable.
  const refinements = runsAt(DOUBLINGS).map(({ halvings, initial }) => ({ halvings, initial }));
  return { setting, samples, isResolved: false, refinements };
}

/** So many of the problem's paths give a root mean square over all of them closely enough. */
const MOST_PATHS = 256;

/** Each path is taken equally often, with Brownian bridges of its own each time. */
function samplesOf({ sigma, paths }: Problem, least: number): number {
  return sigma.length === 0 ? 1 : Math.min(paths * Math.ceil(least / paths), MOST_PATHS);
}

/** Reference runs with N, 2N and 4N modes, all with the step that 4N needs. */
export function studyInModes(setting: ConvergenceSetting): Study {
  const { problem, finer } = setting;
  const states = range(DOUBLINGS + 1).map((k) => withModes(finer, problem.initial.modes * 2 ** k));
  const wanted = Math.max(resolvingHalvings(problem, finer), 1);
  return studyOf(setting, samplesOf(problem, 1), wanted, (halvings) =>
    states.map((initial) => ({ halvings, initial, tableau: REFERENCE })),
  );
}

/**
 * The problem's own method with dt, dt/2, … down to `depth` halvings, and then two reference runs, the second with
 * half the step of the first. With a depth of 0 it is a trial of dt alone, on fewer samples.
 */
export function studyInTime(setting: ConvergenceSetting, depth: number = HALVINGS): Study {
  const { problem } = setting;
  const samples = depth === 0 ? Math.min(samplesOf(problem, 8), 32) : samplesOf(problem, 32);
  const wanted = Math.max(
    resolvingHalvings(problem, problem.initial),
    depth - 1,
    problem.sigma.length > 0 ? 1 : 0,
  );
  return studyOf(setting, samples, wanted, (halvings) => [
    ...range(depth + 1).map((own) => ({ halvings: own })),
    ...[halvings, halvings + 1].map((reference) => ({ halvings: reference, tableau: REFERENCE })),
  ]);
}

export function studySamples({ setting, refinements }: Study): PathRunner<Gap, never, unknown> {
  const { problem, backend } = setting;
  const solver = createSolver({ tableau: problem.tableau, backend });
  return coupledRuns(solver, problem, refinements, problem.paths, (ends) => ({
    averaged: gapsOf(ends),
  })) as PathRunner<Gap, never, unknown>;
}

/** Its cost is in runs of the problem itself. */
export function ensembleOf(study: Study): Ensemble<Gap, never> {
  return ensemble({
    module: 'src/studies/converge/reference-runs',
    prepare: studySamples,
    setting: study,
    paths: study.samples,
    cost: workOf(study) / workOf({ ...study, refinements: [{ halvings: 0 }] }),
  });
}
