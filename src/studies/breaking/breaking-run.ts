import { greatest, least } from '#arrays';
import { isNoisy } from '#characteristics';
import { ensemble } from '#runs/ensemble';
import { estimate } from '#runs/estimates/sample-mean';
import { csvText } from '#text/csv';
import type { RunKind } from '#runs/run-kind';
import type { Breaking, Fate } from '#spec/schemas/breaking';
import { rounded } from '#text/wording';
import type { BreakingSetting } from './breaking-options.js';
import { type Break, breakingResult, breaksAmong } from './breaking-result.js';
import { breakingPaths } from './path-fates.js';

export const BREAKING: RunKind<BreakingSetting, Breaking, never, Fate> = {
  name: 'breaking',
  writes: /^breaking\.(json|csv)$/,
  ensembles(setting) {
    const paths = isNoisy(setting.problem) ? setting.problem.paths : 1;
    return [ensemble({ module: 'src/studies/breaking/path-fates', prepare: breakingPaths, setting, paths })];
  },
  conclude: (setting, [summary]) => breakingResult(setting, summary.kept),
  files(result) {
    const column = (key: 'time' | 'position' | 'timeError'): (number | undefined)[] =>
      result.paths.map((fate) => (fate.broke ? fate[key] : undefined));
    return {
      'breaking.json': `${JSON.stringify(result)}\n`,
      'breaking.csv': csvText({
        path: result.paths.map((_, index) => index + 1),
        broke: result.paths.map(({ broke }) => broke),
        time: column('time'),
        position: column('position'),
        timeError: column('timeError'),
      }),
    };
  },
  warnings: (result) => result.warnings,
  text({ paths, probability, endTime, seed, problem }) {
    const describe = (fate: Fate): string =>
      fate.broke ? whenAndWhere(fate) : `does not break by t = ${endTime}`;
    if (probability.lower === probability.upper) return `The wave ${describe(paths[0])}.`;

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
  },
};

const PATHS_SHOWN = 10;

function whenAndWhere({ time, timeError, position }: Break): string {
  const digits = Math.ceil(Math.log10(time / timeError)) + 1;
  return `breaks at t = ${rounded(time, digits)} +- ${timeError.toExponential(1)}, x = ${rounded(position, 7)}`;
}

function spread(times: number[]): string {
  const { mean, standardError } = estimate(times);
  const deviation = rounded(standardError * Math.sqrt(times.length), 3);
  return `mean ${rounded(mean)}, standard deviation ${deviation}, from ${rounded(least(times))} to ${rounded(greatest(times))}`;
}
