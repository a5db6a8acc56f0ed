import { NoAnswerError } from '#errors';
import { BLACK_BOX_CHECKS } from '#gate/examiner';
import { selectChecks } from '#harness';
import { CHECKS } from '#paper/job';
import { provenanceOf } from '#paper/provenance';
import { type Choices, type Settings, settingsOf } from '#paper/settings';
import { defaultThreads, inOrder } from '#runs/threads/in-order';
import type { FaultMatrix, Provenance } from '#spec/schemas/report';
import { STATEMENTS } from '#spec/statements/index';
import { faultNamed, FAULTS, solverFor } from './catalogue.js';
import type { Fault } from './fault.js';
import { replacedParts } from './seams.js';
import { type Trial, TRIAL_TASK } from './fault-trial.js';

export interface MatrixRequest {
  readonly faults: readonly Fault[];
  readonly checks: readonly string[];
  readonly settings: Settings;
  readonly provenance: Provenance;
  readonly threads: number;
}

/** The named faults, or all, against the checks that `check` names, or all: the black-box ones too. */
export function matrixRequest(
  names: readonly string[],
  options: Choices & { readonly check?: readonly string[]; readonly threads?: number },
): MatrixRequest {
  const { check = [], threads = defaultThreads() } = options;
  const settings = settingsOf(options);
  const known = STATEMENTS.flatMap(({ id }) => [...CHECKS.idsOf(id), ...BLACK_BOX_CHECKS.idsOf(id)]);
  const command = [
    'wavecheck faults',
    ...names,
    settings.flags,
    ...(check.length > 0 ? ['--check', ...check] : []),
  ].join(' ');
  return {
    faults: names.length > 0 ? [...new Set(names)].map(faultNamed) : FAULTS,
    checks: selectChecks(known, check),
    settings,
    provenance: provenanceOf(settings, { command }),
    threads,
  };
}

/** Runs the checks against each fault. Only a verdict of `fail` is a catch. */
export async function faultMatrix(
  request: MatrixRequest,
  onProgress?: (fraction: number) => void,
): Promise<FaultMatrix> {
  const { faults, checks, settings, provenance, threads } = request;
  const clean = await cleanTrials(request);
  const solver = solverFor(settings);
  const jobs = faults.flatMap(({ name, plant }) => {
    const replaced = replacedParts(solver, plant(solver));
    return checks
      .filter((_, index) => clean[index].used.some((part) => replaced.includes(part)))
      .map((id) => ({ id, settings: { ...settings, fault: name } }));
  });

  const trials: Trial[] = [];
  onProgress?.(0);
  for await (const trial of inOrder(TRIAL_TASK, jobs, threads)) {
    trials.push(trial);
    onProgress?.(trials.length / jobs.length);
  }

  const checksWith = (name: string, verdict: Trial['verdict']): string[] =>
    jobs
      .filter((job, index) => job.settings.fault === name && trials[index].verdict === verdict)
      .map(({ id }) => id);
  return {
    schemaVersion: 1,
    checks: [...checks],
    faults: faults.map(({ name, description }) => ({
      name,
      description,
      caughtBy: checksWith(name, 'fail'),
      inconclusive: checksWith(name, 'inconclusive'),
    })),
    provenance,
  };
}

/** A check that fails without any fault would seem to catch them all. */
async function cleanTrials({ checks, settings, threads }: MatrixRequest): Promise<Trial[]> {
  const trials: Trial[] = [];
  for await (const trial of inOrder(
    TRIAL_TASK,
    checks.map((id) => ({ id, settings })),
    threads,
  )) {
    if (trial.verdict === 'fail' || trial.verdict === 'inconclusive') {
      throw new NoAnswerError(
        `${checks[trials.length]} does not pass even without a fault: ${trial.explanation}`,
      );
    }
    trials.push(trial);
  }
  return trials;
}
