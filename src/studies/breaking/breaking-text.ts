import tQuantile from '@stdlib/stats-base-dists-t-quantile';
import { greatest, least } from '#arrays';
import { estimate } from '#runs/estimates/sample-mean';
import type { Breaking, Fate } from '#spec/schemas/breaking';
import { rounded } from '#text/wording';
import { type Break, breaksAmong, isCertain } from './breaking-result.js';

const PATHS_SHOWN = 10;

export function breakingText(result: Breaking): string {
  const { paths, probability, endTime, seed, problem } = result;
  const describe = (fate: Fate): string => describeFate(fate, endTime);
  if (isCertain(result)) return `The wave ${describe(paths[0])}.`;

  const times = breaksAmong(paths).map(({ time }) => time);
  const [p, lower, upper] = [probability.estimate, probability.lower, probability.upper].map((x) =>
    rounded(x, 4),
  );
  return [
    ...paths.slice(0, PATHS_SHOWN).map((fate, index) => `Path ${index + 1} ${describe(fate)}.`),
    ...(paths.length > PATHS_SHOWN ? [`The other ${paths.length - PATHS_SHOWN} are in breaking.csv.`] : []),
    `Broken by t = ${endTime}: ${times.length} of ${paths.length} (seed: ${seed}).`,
    `  probability  ${p} (exact ${rounded(100 * probability.confidence, 12)}% interval: ${lower} to ${upper})`,
    ...(times.length > 1
      ? [`  mean time    ${meanTimeText(result)}`, `  their times  ${spread(times)}`]
      : []),
    `Each error is for the noise as it was sampled, every dt = ${rounded(Number(problem.dt))}.`,
  ].join('\n');
}

export function describeFate(fate: Fate, endTime: number): string {
  return fate.broke ? whenAndWhere(fate) : `does not break by t = ${endTime}`;
}

function whenAndWhere({ time, timeError, position }: Break): string {
  const digits = Math.ceil(Math.log10(time / timeError)) + 1;
  return `breaks at t = ${rounded(time, digits)} +- ${timeError.toExponential(1)}, x = ${rounded(position, 7)}`;
}

/** Student's interval, which is only approximate for a few skewed times. It is widened by their own errors. */
export function meanTimeText({ paths, probability: { confidence } }: Breaking): string {
  const breaks = breaksAmong(paths);
  const { mean, standardError, samples } = estimate(breaks.map(({ time }) => time));
  const reach =
    tQuantile((1 + confidence) / 2, samples - 1) * standardError +
    estimate(breaks.map(({ timeError }) => timeError)).mean;
  const digits = Math.max(6, Math.ceil(Math.log10(mean / reach)) + 2);
  const [middle, lower, upper] = [mean, Math.max(mean - reach, 0), mean + reach].map((time) =>
    rounded(time, digits),
  );
  return `${middle} over the ${samples} paths that broke (approximate ${rounded(100 * confidence, 12)}% interval: ${lower} to ${upper})`;
}

function spread(times: number[]): string {
  const deviation = rounded(estimate(times).standardError * Math.sqrt(times.length), 3);
  return `standard deviation ${deviation}, from ${rounded(least(times))} to ${rounded(greatest(times))}`;
}
