import { type Content, facts, figure, html, page, prose, provenanceBlock } from '#pages';
import type { Breaking } from '#spec/schemas/breaking';
import { counted, formatNumber } from '#text/format';
import { listed, problemFacts, repeatingCommand, splittingName } from '../what-was-run.js';
import { breaksAmong, isCertain } from './breaking-result.js';
import { describeFate, meanTimeText } from './breaking-text.js';
import { ensemblePlots } from './ensemble-plots.js';
import { pathPlots } from './path-plots.js';

const METHOD = String.raw`The stochastic Camassa-Holm equation on a torus, solved along its characteristics from the initial
data itself. The wave breaks when $\min_x u_x$ reaches $-\infty$.`;

const NOT_RUN = String.raw`Nothing had to be run. The momentum $u - u_{xx}$ has one sign, or so little of the other that the
wave cannot break in this time.`;

/** Drawn from breaking.json alone. */
export function breakingPage(result: Breaking): string {
  const { version, seed, warnings, portrait, paths, tolerance, probability } = result;
  const command = repeatingCommand('breaking', 'breaking.json', {
    tolerance,
    confidence: probability.confidence,
  });
  const certain = isCertain(result);
  const wasRun = (portrait?.time.length ?? 0) > 0;
  return page({
    title: 'Breaking',
    writtenBy: 'breaking',
    body: html`<h1>${headline(result)}</h1>
      <p>${prose(METHOD)}</p>
      ${warnings.map((warning) => html`<p><strong>Warning.</strong> ${warning}</p>`)}
      ${facts(outcome(result))} ${!certain && ensemblePlots(result).map((plot) => figure(plot))}
      <h2>${certain ? 'The wave' : 'The first path'}</h2>
      ${!certain && html`<p>It ${typeset(describeFate(paths[0], result.endTime))}. ${paths[0].broke && 'That error is for the noise as it was sampled, and leaves out the splitting’s.'}</p>`}
      ${portrait && certain && !wasRun && html`<p>${prose(NOT_RUN)}</p>`}
      ${portrait ? pathPlots(result, portrait).map((plot) => figure(plot)) : html`<p>The release that ran it kept no picture.</p>`}
      <h2>Problem</h2>
      ${facts({ ...problemFacts(result), ...methodFacts(result) })}
      <h2>Provenance</h2>
      <p>The command repeats this run in the folder of <code>breaking.json</code>.</p>
      ${provenanceBlock({ version, seed, command })}`,
  });
}

function typeset(text: string): string {
  return text.replace('+-', '±');
}

function headline(result: Breaking): string {
  const { paths, endTime } = result;
  const [fate] = paths;
  const end = formatNumber(endTime, 8);
  if (!isCertain(result))
    return `Broken by t = ${end}: ${breaksAmong(paths).length} of ${counted(paths.length, 'path')}`;
  return fate.broke
    ? `The wave ${typeset(describeFate(fate, endTime)).split(',')[0]}`
    : `The wave does not break by t = ${end}`;
}

function outcome(result: Breaking): Record<string, Content> {
  const { paths, probability, theorem } = result;
  const [fate] = paths;
  const [p, lower, upper] = [probability.estimate, probability.lower, probability.upper].map((x) =>
    formatNumber(x, 4),
  );
  const certain = isCertain(result);
  return {
    Where: certain && fate.broke && `x = ${formatNumber(fate.position, 7)}`,
    Probability:
      !certain &&
      `${p}, and from ${lower} to ${upper} with ${formatNumber(100 * probability.confidence, 12)}% confidence`,
    'Mean time': !certain && breaksAmong(paths).length > 1 && meanTimeText(result),
    'Left out':
      !certain && 'The intervals leave out the error from dt, the time between two kicks of the noise.',
    'Theorem 2.1':
      theorem &&
      (theorem.applies
        ? `promises breaking by T₀ = ${formatNumber(theorem.time, 5)}${certain ? '' : ', with positive probability'}`
        : `does not apply: ${theorem.reason}`),
  };
}

function methodFacts({ problem, kinks = [], tolerance }: Breaking): Record<string, Content> {
  return {
    Kinks: kinks.length > 0 && `at x = ${listed(kinks.map(({ position }) => formatNumber(position, 8)))}`,
    'The noise acts':
      Boolean(problem.noise?.sigma?.length) &&
      `every dt = ${formatNumber(Number(problem.dt), 8)}, by ${splittingName(problem)}`,
    Tolerance: formatNumber(tolerance),
  };
}
