import { claimedOrder } from '#algebra';
import { BLACK_BOX_CHECKS, inProcessExaminer } from '#gate/examiner';
import { type Job, runJobOn } from '#paper/job';
import type { Task } from '#runs/threads/in-order';
import type { Solver } from '#solver';
import type { CheckResult } from '#spec/schemas/report';
import { solverFor } from './catalogue.js';
import { watched } from './seams.js';

export interface Trial extends Pick<CheckResult, 'verdict' | 'explanation'> {
  /** The parts of the solver that the check used. */
  readonly used: string[];
}

/** One check, of the built-in or the black-box kind, on the solver that the settings describe. */
export async function runTrial(job: Job): Promise<Trial> {
  const used = new Set<string>();
  const solver = watched(solverFor(job.settings), used);
  const isBlackBox = BLACK_BOX_CHECKS.ids().includes(job.id);
  const { verdict, explanation } = await (isBlackBox ? throughProtocol(solver, job) : runJobOn(solver, job));
  return { verdict, explanation, used: [...used] };
}

async function throughProtocol(solver: Solver, { id, settings }: Job): Promise<CheckResult> {
  const results: CheckResult[] = [];
  for await (const result of inProcessExaminer(solver, claimedOrder(solver.tableau), settings).examine([id]))
    results.push(result);
  return results[0];
}

export const TRIAL_TASK: Task<Job, Trial> = { module: 'verify/self/faults/fault-trial', run: runTrial };
