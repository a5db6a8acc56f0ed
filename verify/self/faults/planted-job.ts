// Runs the checks of the paper and of wavecheck itself on the built-in solver, with a fault planted if the settings name one.
import type { Examiner, Job, Settings } from '#harness';
import { PAPER } from '#paper';
import { runOnPaper } from '#any-paper/run-on-paper';
import { inOrder, type Task } from '#runs/threads/in-order';
import type { CheckResult } from '#spec/schemas/report';
import type { Product } from '../commands.js';
import { isOwn, OWN_CHECKS, runOwnCheck } from '../own-checks.js';
import { solverFor } from './catalogue.js';
import { depthOf, watched } from './seams.js';

/** A fault may replace the tableau, and the hypotheses must be decided for the tableau that runs. */
export function withPlantedTableau(settings: Settings): Settings {
  return { ...settings, tableau: solverFor(settings).tableau };
}

export function builtInIds(): string[] {
  return [...PAPER.checks.ids(), ...OWN_CHECKS.ids()];
}

export function runOnProduct(product: Product, job: Job): Promise<CheckResult> {
  return isOwn(job.id) ? runOwnCheck(product, job) : runOnPaper(PAPER, product, job);
}

export async function runJob(job: Job): Promise<CheckResult> {
  const [product, used] = [solverFor(job.settings), new Set<string>()];
  return { ...(await runOnProduct(watched(product, used), job)), depth: depthOf(product, used) };
}

const CHECK_TASK: Task<Job, CheckResult> = { module: 'verify/self/faults/planted-job', run: runJob };

export function builtInExaminer(settings: Settings, threads: number): Examiner {
  const jobOf = (id: string): Job => ({ id, settings });
  return {
    ids: builtInIds(),
    examine: (ids) => inOrder(CHECK_TASK, ids.map(jobOf), Math.min(threads, ids.length)),
  };
}
