import { greatest, greatestSize } from '#arrays';
import { peakonField } from '#characteristics/peakons';
import { type Field, fromSeries, interpolate, meanOf, project } from '#spectral';
import { LIMITS } from '#text/limits';
import { releaseMemory } from '#text/release-memory';
import { rounded } from '#text/wording';
import { evaluatedPeriod, EXPRESSION_POINTS } from './evaluated-period.js';
import type { InitialSource } from './profile/initial-source.js';
import { readPeakons } from './profile/read-peakons.js';
import { sampledPeriod } from './sampled-period.js';
import { type Period, type ProblemContext, statedDomain } from './stated-domain.js';

/** A computed mean below this fraction of max|u| is round-off. */
const MEAN_ROUND_OFF = 1e-14;

const FILE_KEYS = ['variable', 'column', 'x', 'along', 'skip', 'repeatsEnd'] as const;

export interface InitialData {
  /** With all the modes that the source gives. */
  readonly data: Field;
  readonly origin: number;
  /** Missing for a series. */
  readonly source?: InitialSource;
}

export function readInitialData(context: ProblemContext, modes: number | undefined): InitialData {
  const { data, origin, source } = readSource(context, modes);
  if (context.definition.initial.removeMean) return { data: project(data, data.modes), origin, source };
  if (meanOf(data) !== 0) {
    context.warn(
      `The initial data has mean ${rounded(meanOf(data), 10)}, which is kept. The paper assumes mean zero; ` +
        '"removeMean": true inside "initial" removes it, and changes the wave.',
    );
  }
  return { data, origin, source };
}

function readSource(context: ProblemContext, modes: number = 0): InitialData {
  const { definition, document } = context;
  const { mean, cos, sin, expression, peakons, file } = definition.initial;
  const { periodize = false, removeMean = false } = definition.initial;
  if ([mean ?? cos ?? sin, expression, peakons, file].filter((source) => source !== undefined).length > 1) {
    throw document.refusal(
      ['initial'],
      'must be only one of a series (mean, cos, sin), an expression, peakons and a file.',
    );
  }
  if (periodize && expression === undefined)
    throw document.refusal(['initial', 'periodize'], 'applies only to an "expression".');
  if (file !== undefined) {
    const period = sampledPeriod(context, file);
    return {
      ...interpolated(context, period),
      source: { samples: period.values, jump: period.jump, removeMean },
    };
  }
  const misplaced = FILE_KEYS.find((key) => definition.initial[key] !== undefined);
  if (misplaced) throw document.refusal(['initial', misplaced], 'applies only to a "file".');
  if (expression !== undefined) {
    const source = { expression: String(expression), periodize, removeMean };
    return { ...interpolated(context, evaluatedPeriod(context, source, modes)), source };
  }

  const { length, origin } = statedDomain(context);
  if (peakons !== undefined) {
    const source = { peakons: readPeakons(context), removeMean };
    const data = peakonField(length, source.peakons, Math.max(EXPRESSION_POINTS / 2, modes));
    const size = greatest(source.peakons.map(({ height }) => Math.abs(height)));
    return { data: withoutRoundOffMean(data, size), origin, source };
  }
  const data = fromSeries(length, {
    mean: document.number(mean ?? 0, ['initial', 'mean']),
    cos: document.numbers(cos ?? [], ['initial', 'cos'], LIMITS.modes),
    sin: document.numbers(sin ?? [], ['initial', 'sin'], LIMITS.modes),
  });
  return { data, origin };
}

function interpolated({ warn }: ProblemContext, { length, origin, values, jump }: Period): InitialData {
  if (jump !== 0) {
    warn(
      `The initial data is not periodic: it jumps by ${rounded(Math.abs(jump), 3)} between x = ${rounded(origin + length)} ` +
        `and x = ${rounded(origin)}. A jump is not in H1, so the slope there grows with N. ` +
        'For a pulse, "periodize": true inside "initial" sums an expression over its periodic images.',
    );
  }
  releaseMemory(values.length);
  const data = interpolate(length, values);
  releaseMemory(values.length);
  return { data: withoutRoundOffMean(data, greatestSize(values)), origin };
}

function withoutRoundOffMean(data: Field, size: number): Field {
  return Math.abs(meanOf(data)) > MEAN_ROUND_OFF * size ? data : project(data, data.modes);
}
