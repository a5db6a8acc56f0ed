// The built-in solver, with the fault planted that the settings name, if they name one.
import type { Examiner } from '#harness';
import { CHECKS, type Job, runJobOn, type Settings } from '#paper';
import { inOrder, type Task } from '#runs/threads/in-order';
import type { CheckResult } from '#spec/schemas/report';
import { solverFor } from './catalogue.js';

/** A fault may replace the tableau, and the hypotheses are about the one that runs. */
export function withPlantedTableau(settings: Settings): Settings {
  return { ...settings, tableau: solverFor(settings).tableau };
}

export function runJob(job: Job): Promise<CheckResult> {
  return runJobOn(solverFor(job.settings), job);
}

const CHECK_TASK: Task<Job, CheckResult> = { module: 'verify/faults/planted-job', run: runJob };

export function builtInExaminer(settings: Settings, threads: number): Examiner {
  return {
    ids: CHECKS.ids(),
    examine: (ids) =>
      inOrder(
        CHECK_TASK,
        ids.map((id) => ({ id, settings })),
        Math.min(threads, ids.length),
      ),
  };
}
