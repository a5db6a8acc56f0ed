import { NotApplicable } from '#harness';
import type { PaperCheck } from '#paper/context';
import { comparisonTables } from './against-published.js';
import { definitionInUse } from './definitions-in-use.js';
import { type Experiment, runWith } from './experiment.js';
import { departures, outcomeOf } from './outcome.js';

const OWN_DATA = 'The figure is about the paper’s own data, so the problem file is not used here.';

/** The experiment as a check, at the reduced size that the profile asks for. */
export function checkOf(experiment: Experiment): PaperCheck {
  const { title, kind, claim, definitions = [] } = experiment;
  return {
    title,
    kind,
    claim,
    reads: definitions,
    run({ solver, seed, profile, problem, formulas }) {
      const run = runWith({ solver, seed, size: experiment.sizes[profile] });
      const obstacle = experiment.obstacle?.(run.size, solver.tableau);
      if (obstacle) throw new NotApplicable(obstacle);
      const {
        measurements,
        notes = [],
        tables = [],
        comparisons = [],
        ...outcome
      } = outcomeOf(experiment, run);
      const compared = {
        id: experiment.id,
        departures: departures(experiment, run.size),
        comparisons: [...comparisons],
      };
      return {
        ...outcome,
        measurements: [
          ...measurements,
          ...formulas.judged((book) => experiment.conclusions?.(book, run) ?? []),
          ...formulas.judged((book) => definitions.map((name) => definitionInUse(name, book))),
        ],
        tables: [...comparisonTables(compared), ...tables],
        notes: problem ? [OWN_DATA, ...notes] : notes,
      };
    },
  };
}
