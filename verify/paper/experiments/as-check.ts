import { type Check, NotApplicable } from '#harness';
import type { Context } from '#paper';
import { type Experiment, onTheSpot } from './experiment.js';
import { outcomeOf } from './outcome.js';

const OWN_DATA = 'The figure is about the paper’s own data, so the problem file is not used here.';

/** The experiment at the reduced size of the run's profile. */
export function checkOf(experiment: Experiment): Check<Context> {
  const { title, kind, claim, batches } = experiment;
  return {
    title,
    kind,
    claim,
    run({ solver, seed, profile, problem }) {
      const trial = { solver, seed, size: experiment.sizes[profile] };
      const obstacle = experiment.obstacle?.(trial.size, solver.tableau);
      if (obstacle) throw new NotApplicable(obstacle);
      const outcome = outcomeOf(experiment, trial, batches.map(onTheSpot(trial)));
      return problem ? { ...outcome, notes: [OWN_DATA, ...(outcome.notes ?? [])] } : outcome;
    },
  };
}
