import { NoAnswerError } from '#errors';
import { BLACK_BOX_CHECKS } from '#gate/scheme/suite';
import { type Choices, provenanceOf, selectChecks, type Settings, settingsOf } from '#harness';
import { PAPER } from '#paper';
import { defaultThreads, inOrder } from '#runs/threads/in-order';
import type { FaultMatrix, Provenance } from '#spec/schemas/report';
import { OWN_CHECKS } from '../own-checks.js';
import { faultNamed, FAULTS, solverFor } from './catalogue.js';
import type { Fault } from './fault.js';
import { replacedParts } from './seams.js';
import { WATCHED_TASK, type WatchedVerdict } from './watched-job.js';

export interface MatrixRequest {
  readonly faults: readonly Fault[];
  readonly checks: readonly string[];
  readonly settings: Settings;
  readonly provenance: Provenance;
  readonly threads: number;
}

/** The named faults against the checks that `check` names. If none is named, all are taken, with the black-box checks. */
export function matrixRequest(
  names: readonly string[],
  options: Choices & { readonly check?: readonly string[]; readonly threads?: number },
): MatrixRequest {
  const { check = [], threads = defaultThreads() } = options;
  const settings = settingsOf(options);
  const known = PAPER.statements
    .flatMap(({ id }) => [...PAPER.checks.idsOf(id), ...BLACK_BOX_CHECKS.idsOf(id)])
    .concat(OWN_CHECKS.ids());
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
  const clean = await withoutFault(request);
  const solver = solverFor(settings);
  const jobs = faults.flatMap(({ name, plant }) => {
    const replaced = replacedParts(solver, plant(solver));
    return checks
      .filter((_, index) => clean[index].used.some((part) => replaced.includes(part)))
      .map((id) => ({ id, settings: { ...settings, fault: name } }));
  });

  const results: WatchedVerdict[] = [];
  onProgress?.(0);
  for await (const result of inOrder(WATCHED_TASK, jobs, threads)) {
    results.push(result);
    onProgress?.(results.length / jobs.length);
  }

  const checksWith = (name: string, verdict: WatchedVerdict['verdict']): string[] =>
    jobs
      .filter((job, index) => job.settings.fault === name && results[index].verdict === verdict)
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
async function withoutFault({ checks, settings, threads }: MatrixRequest): Promise<WatchedVerdict[]> {
  const results: WatchedVerdict[] = [];
  for await (const result of inOrder(
    WATCHED_TASK,
    checks.map((id) => ({ id, settings })),
    threads,
  )) {
    if (result.verdict === 'fail' || result.verdict === 'inconclusive') {
      throw new NoAnswerError(
        `${checks[results.length]} does not pass even without a fault: ${result.explanation}`,
      );
    }
    results.push(result);
  }
  return results;
}
