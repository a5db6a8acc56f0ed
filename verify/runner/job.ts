import type { CheckResult } from '../../spec/schemas/report.js';
import type { Task } from '../../src/parallel/in-order.js';
import type { Solver } from '../../src/solver.js';
import { unmetConditions } from '../check/conditions.js';
import { type Context, samplingFor, type Settings } from '../check/context.js';
import { solverFor } from '../faults/catalogue.js';
import { Catalogue, statementOf } from './catalogue.js';
import { type CheckOrigin, runCheck, withoutOutcome } from './run-check.js';

/** The checks of the built-in solver. */
export const CHECKS = new Catalogue<Context>('verify/checks');

export interface Job {
  readonly id: string;
  readonly settings: Settings;
}

export function commandFor(names: readonly string[], settings: Settings): string {
  return ['wavecheck verify', ...names, settings.flags].filter(Boolean).join(' ');
}

export function originOf(
  { id, settings }: Job,
  catalogue: Pick<typeof CHECKS, 'sourceOf'> = CHECKS,
): CheckOrigin {
  return { id, source: catalogue.sourceOf(id), command: commandFor([id], settings) };
}

/** Runs one check on the given solver, unless a hypothesis or a need of it fails. */
export async function runJobOn(solver: Solver, job: Job): Promise<CheckResult> {
  const { id, settings } = job;
  const check = await CHECKS.load(id);
  const hypotheses = statementOf(id).hypotheses.flatMap(({ condition }) => condition ?? []);
  const subject = { tableau: solver.tableau, problem: settings.problem };
  const failedHypothesis = unmetConditions(hypotheses, subject);
  const explanation = failedHypothesis ?? unmetConditions(check.needs ?? [], subject);
  if (explanation) {
    return withoutOutcome(originOf(job), check, { verdict: 'not-applicable', explanation, failedHypothesis });
  }

  let readsProblem = false;
  const result = await runCheck(originOf(job), check, {
    ...samplingFor(settings, id),
    solver,
    backendName: settings.backend,
    get problem() {
      readsProblem = true;
      return settings.problem;
    },
  });
  const ignoresProblem = settings.problem && !readsProblem && check.kind !== 'exact';
  return ignoresProblem
    ? { ...result, notes: [...result.notes, "This check runs on data of its own, not on the problem's."] }
    : result;
}

export function runJob(job: Job): Promise<CheckResult> {
  return runJobOn(solverFor(job.settings), job);
}

export const CHECK_TASK: Task<Job, CheckResult> = { module: 'verify/runner/job', run: runJob };
