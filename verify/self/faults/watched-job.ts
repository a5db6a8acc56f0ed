import { claimedOrder } from '#algebra';
import { inProcessExaminer } from '#gate/examiner';
import { BLACK_BOX_CHECKS } from '#gate/scheme/suite';
import type { Job } from '#harness';
import type { Task } from '#runs/threads/in-order';
import type { Solver } from '#solver';
import type { CheckResult } from '#spec/schemas/report';
import { solverFor } from './catalogue.js';
import { runOnProduct } from './planted-job.js';
import { watched } from './seams.js';

export interface WatchedVerdict extends Pick<CheckResult, 'verdict' | 'explanation'> {
  /** The parts of the solver that the check used. */
  readonly used: string[];
}

/** Runs any check, a black-box one too, on the solver that the settings describe, and notes which parts it calls. */
export async function runWatched(job: Job): Promise<WatchedVerdict> {
  const used = new Set<string>();
  const solver = watched(solverFor(job.settings), used);
  const isBlackBox = BLACK_BOX_CHECKS.ids().includes(job.id);
  const { verdict, explanation } = await (isBlackBox
    ? throughProtocol(solver, job)
    : runOnProduct(solver, job));
  return { verdict, explanation, used: [...used] };
}

async function throughProtocol(solver: Solver, { id, settings }: Job): Promise<CheckResult> {
  const results: CheckResult[] = [];
  for await (const result of inProcessExaminer(solver, claimedOrder(solver.tableau), settings).examine([id]))
    results.push(result);
  return results[0];
}

export const WATCHED_TASK: Task<Job, WatchedVerdict> = {
  module: 'verify/self/faults/watched-job',
  run: runWatched,
};
