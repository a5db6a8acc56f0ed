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
    ...(times.length > 1 ? [`  time         ${spread(times)}`] : []),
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

function spread(times: number[]): string {
  const { mean, standardError } = estimate(times);
  const deviation = rounded(standardError * Math.sqrt(times.length), 3);
  return `mean ${rounded(mean)}, standard deviation ${deviation}, from ${rounded(least(times))} to ${rounded(greatest(times))}`;
}
