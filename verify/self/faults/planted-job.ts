// The built-in solver, with the fault planted that the settings name, if they name one.
import type { Examiner } from '#harness';
import { CHECKS, type Job, runJobOn } from '#paper/job';
import type { Settings } from '#paper/settings';
import { inOrder, type Task } from '#runs/threads/in-order';
import type { CheckResult } from '#spec/schemas/report';
import { solverFor } from './catalogue.js';
import { depthOf, watched } from './seams.js';

/** A fault may replace the tableau, and the hypotheses are about the one that runs. */
export function withPlantedTableau(settings: Settings): Settings {
  return { ...settings, tableau: solverFor(settings).tableau };
}

export async function runJob(job: Job): Promise<CheckResult> {
  const [product, used] = [solverFor(job.settings), new Set<string>()];
  return { ...(await runJobOn(watched(product, used), job)), depth: depthOf(product, used) };
}

const CHECK_TASK: Task<Job, CheckResult> = { module: 'verify/self/faults/planted-job', run: runJob };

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
