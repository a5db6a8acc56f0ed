// The part of a page that says what was run, and how to run it again.
import { paperSigma } from '#galerkin';
import { type Content, html } from '#pages';
import type { ProblemDefinition } from '#spec/schemas/problem';
import { counted, formatNumber } from '#text/format';

interface Run {
  readonly problem: ProblemDefinition;
  readonly given?: ProblemDefinition['initial'];
}

export function problemFacts({ problem, given = problem.initial }: Run): Record<string, Content> {
  const [origin, length] = [Number(problem.origin), Number(problem.length)];
  return {
    Domain: `from ${exact(origin)} to ${exact(origin + length)}`,
    'Initial data': [
      dataText(given),
      given.periodize && ', summed over its periodic images',
      given.removeMean && ', less its mean',
    ],
    Noise: noiseText(length, problem.noise?.sigma?.map(Number) ?? []),
  };
}

export function splittingName({ splitting }: ProblemDefinition): string {
  return `${splitting === 'strang' ? 'Strang' : 'Lie'} splitting`;
}

export function methodName({ method }: ProblemDefinition): string | undefined {
  return typeof method === 'object' ? method.name : method;
}

const exact = (value: number | string): string => formatNumber(Number(value), 8);

const ITEMS_SHOWN = 12;

export function listed(items: readonly string[]): string {
  const others = items.length > ITEMS_SHOWN ? ` and ${items.length - ITEMS_SHOWN} more` : '';
  return items.slice(0, ITEMS_SHOWN).join(', ') + others;
}

function dataText(initial: ProblemDefinition['initial']): Content {
  const { expression, peakons, file, variable, column, mean = 0, cos = [], sin = [] } = initial;
  if (expression !== undefined) return html`<code>${expression}</code>`;
  if (file !== undefined) {
    const part = Object.entries({ variable, column }).filter(([, name]) => name !== undefined);
    return html`the samples in <code>${file}</code>${part.map(([key, name]) => `, ${key} ${name}`)}`;
  }
  if (peakons) {
    const peaks = peakons.map(({ position, height }) => `height ${exact(height)} at x = ${exact(position)}`);
    return `${counted(peakons.length, 'peakon')}: ${listed(peaks)}`;
  }
  const terms = Object.entries({ cos, sin })
    .flatMap(([name, values]) => values.map((value, j) => ({ name, value, mode: j + 1 })))
    .filter(({ value }) => value !== 0)
    .sort((one, other) => one.mode - other.mode)
    .map(({ name, value, mode }) => `${exact(value)} (${name}, mode ${mode})`);
  return `a Fourier series with mean ${exact(mean)}${terms.length > 0 ? ` and coefficients ${listed(terms)}` : ''}`;
}

/** A result records the σₘ. If they are the paper's up to round-off, they are named by their amplitude. */
function noiseText(length: number, sigma: readonly number[]): string {
  if (sigma.length === 0) return 'none';
  const unit = paperSigma(length, 1, sigma.length);
  const amplitude = sigma[0] / unit[0];
  const hasAmplitude = sigma.every((σ, m) => Math.abs(σ / unit[m] - amplitude) <= 1e-12 * amplitude);
  const values = `σ = ${listed(sigma.map(exact))}`;
  return `on ${counted(sigma.length, 'mode')}, with ${hasAmplitude ? `amplitude ${exact(amplitude)}: ` : ''}${values}`;
}

/**
 * Takes the problem out of the result file and runs it. It names no file of the first run, so the page is the same
 * however that run was started. `record` is the problem in terms of the result `r`.
 */
export function repeatingCommand(
  name: string,
  resultFile: string,
  flags: Record<string, string | number | undefined>,
  record: string = 'r.problem',
): string {
  const given = Object.entries(flags).flatMap(([flag, value]) =>
    value === undefined ? [] : [` --${flag} ${value}`],
  );
  const extraction = `node -p "r = require('./${resultFile}'); JSON.stringify(${record})" > again.json`;
  return `${extraction} && wavecheck ${name} again.json${given.join('')}`;
}
