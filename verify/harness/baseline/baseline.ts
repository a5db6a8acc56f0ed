import { InputError, NoAnswerError } from '#errors';
import type { Provenance } from '#spec/schemas/report';
import type { Run } from '../assemble.js';
import { recordOf, type Regression, regressionsOf } from './compare.js';
import { readBaseline, requireReplaceable, subjectOf, writeBaseline } from './file.js';
import { type Advance, type AdvanceTask, movedTrajectories, pinTrajectories } from './trajectories.js';

/** What is done with a finished run. Making one refuses bad input, so it is made before any check runs. */
export type BaselineStep = (run: Run) => Promise<{ run: Run; message?: string }>;

export function comparingWith(file: string, provenance: Provenance, advance: Advance): BaselineStep {
  const baseline = readBaseline(file, subjectOf(provenance));
  return async (run) => {
    const moved = await movedTrajectories(baseline.trajectories, advance).catch(
      (error: unknown): Regression[] => {
        if (!(error instanceof NoAnswerError || error instanceof InputError)) throw error;
        return [{ where: 'pinned trajectories', change: `they can no longer be computed: ${error.message}` }];
      },
    );
    const regressions = [
      ...regressionsOf(baseline.statements, run.statements, run.summary.complete),
      ...moved,
    ];
    const verdict = regressions.length > 0 ? 'fail' : run.summary.verdict;
    return { run: { ...run, summary: { ...run.summary, verdict, baseline: { file, regressions } } } };
  };
}

export function updating(
  file: string,
  provenance: Provenance,
  advance: Advance,
  pinned: Readonly<Record<string, AdvanceTask>>,
): BaselineStep {
  requireReplaceable(file);
  return async (run) => {
    const { verdict } = run.summary;
    if (verdict !== 'pass')
      return { run, message: `${file} was not updated, since the run's verdict is ${verdict}.` };
    writeBaseline(file, {
      schemaVersion: 1,
      subject: subjectOf(provenance),
      statements: run.statements.map(recordOf),
      trajectories: await pinTrajectories(advance, pinned),
    });
    return { run, message: `${file} is updated.` };
  };
}
