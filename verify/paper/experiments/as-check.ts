import { NotApplicable } from '#harness';
import type { PaperCheck } from '#paper/context';
import { type Experiment, onTheSpot, type SummaryOf } from './experiment.js';
import { outcomeOf } from './outcome.js';
import { settingInUse } from './settings-in-use.js';

const OWN_DATA = 'The figure is about the paper’s own data, so the problem file is not used here.';

/** The experiment at the reduced size of the run's profile. */
export function checkOf(experiment: Experiment): PaperCheck {
  const { title, kind, claim, batches, definitions = [] } = experiment;
  return {
    title,
    kind,
    claim,
    reads: definitions,
    run({ solver, seed, profile, problem, formulas }) {
      const trial = { solver, seed, size: experiment.sizes[profile] };
      const obstacle = experiment.obstacle?.(trial.size, solver.tableau);
      if (obstacle) throw new NotApplicable(obstacle);
      const summaries = batches.map(onTheSpot(trial));
      const { measurements, notes = [], ...outcome } = outcomeOf(experiment, trial, summaries);
      const summaryOf = ((batch) => summaries[batches.indexOf(batch)]) as SummaryOf;
      return {
        ...outcome,
        measurements: [
          ...measurements,
          ...formulas.judged((book) => experiment.conclusions?.(book, trial, summaryOf) ?? []),
          ...formulas.judged((book) => definitions.map((name) => settingInUse(name, book))),
        ],
        notes: problem ? [OWN_DATA, ...notes] : notes,
      };
    },
  };
}
