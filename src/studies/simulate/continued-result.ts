import { MOST_LABELS } from '#characteristics/continuation/accuracy';
import { noiseTrace } from '#galerkin';
import { wholeProblemRecord } from '#problem/profile/whole-record';
import type { Summary } from '#runs/ensemble';
import type { Simulation } from '#spec/schemas/simulation';
import { rounded } from '#text/wording';
import { canDoubleStep, type ContinuedFirstPath, type ContinuedMeasure } from './continued-histories.js';
import { comparedSteps, type ContinuedSetting, timeAt } from './recording.js';
import { simulationResult } from './simulation-result.js';

export type ContinuedSummary = Summary<ContinuedMeasure, ContinuedFirstPath>;

/** The result has the form of the scheme's result, with its error added. */
export function continuedResult(setting: ContinuedSetting, summary: ContinuedSummary): Simulation {
  const { problem, continuation } = setting;
  const { averages, kept } = summary;
  const { schemaVersion, ...result } = simulationResult(setting, summary);
  const error = {
    final: kept[0].error,
    meanFinal: averages.error.mean[0],
    h1NormSquared: averages.normError.mean[0],
    ...(problem.sigma.length > 0 && {
      splitting: canDoubleStep(problem) ? averages.splittingError.mean[0] : null,
    }),
    time: comparedSteps(problem).map((step) => timeAt(problem, step)),
    relative: averages.relativeErrors.greatest,
    tolerance: continuation.tolerance,
    labels: averages.labels.greatest[0],
    ...(continuation.labels !== undefined && { fixedLabels: continuation.labels }),
  };
  // Here the noise acts with all its modes, also those above N.
  const growth = noiseTrace({ length: problem.initial.length, modes: Infinity }, problem.sigma);
  return {
    schemaVersion,
    solution: continuation.solution,
    ...result,
    h1NormSquared: {
      ...result.h1NormSquared,
      expected: result.h1NormSquared.initial + problem.endTime * growth,
    },
    error,
    warnings: result.unresolved ? [warning(result.unresolved, result.paths, error)] : [],
    problem: wholeProblemRecord(problem),
  };
}

/** Words on the error that the others leave out, to follow the word "splitting". There are none without noise. */
export function splittingText({ splitting }: NonNullable<Simulation['error']>): string | undefined {
  if (splitting === undefined) return undefined;
  const size =
    splitting === null
      ? 'a further error, which one step cannot show'
      : `up to about ${splitting.toExponential(1)} more for u`;
  return `${size}, since the noise acts only once in each dt; it falls in proportion to dt`;
}

/** Beyond this, two runs differ by too much for their distance to measure anything. */
const CREDIBLE = 1e-2;

function warning(
  unresolved: NonNullable<Simulation['unresolved']>,
  paths: number,
  { time, relative, tolerance, labels }: NonNullable<Simulation['error']>,
): string {
  const which = paths > 1 ? ` (the earliest of ${unresolved.paths} such paths among ${paths})` : '';
  const lost = time.find((_, index) => relative[index] > CREDIBLE);
  return [
    `The error may exceed the tolerance of ${rounded(tolerance)} from t = ${rounded(unresolved.from)}${which},`,
    `and is put at ${rounded(relative[relative.length - 1], 2)} of the norm by the end.`,
    lost !== undefined && `From t = ${rounded(lost)} neither the path nor that estimate is to be trusted.`,
    labels < MOST_LABELS && `Unless the data jumps, it falls as the square of --labels, here ${labels}.`,
  ]
    .filter(Boolean)
    .join(' ');
}
