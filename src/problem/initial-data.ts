import type { ProblemDefinition } from '../../spec/schemas/problem.js';
import { greatest } from '../arrays.js';
import type { Document } from '../input/document.js';
import { functionOfX } from '../input/expression.js';
import { LIMITS } from '../input/limits.js';
import { rounded } from '../input/wording.js';
import { powerOfTwoAtLeast } from '../spectral/fourier.js';
import { type Field, fromSeries, interpolate, meanOf, project } from '../spectral/index.js';
import type { Warn } from './resolution.js';

/** So many that aliasing is negligible, and the same for all N up to 16384, so that the data does not depend on N. */
const EXPRESSION_POINTS = 2 ** 16;

/** A computed mean or jump below this share of max|u| is round-off. */
const MEAN_ROUND_OFF = 1e-14;
const JUMP_ROUND_OFF = 1e-11;

/** What reading one part of a problem needs. */
export interface Reading {
  readonly definition: ProblemDefinition;
  readonly document: Document;
  /** Where the files that the problem names are looked for. */
  readonly directory: string;
  readonly warn: Warn;
}

export interface InitialData {
  /** With all the modes that the source gives. */
  readonly data: Field;
  readonly origin: number;
}

export function readInitialData(reading: Reading, modes: number | undefined): InitialData {
  const { definition, document, warn } = reading;
  const { mean, cos, sin, expression, file, removeMean } = definition.initial;
  if ([mean ?? cos ?? sin, expression, file].filter((source) => source !== undefined).length > 1) {
    throw document.refusal(
      ['initial'],
      'must be only one of a series (mean, cos, sin), an expression and a file.',
    );
  }
  const length = document.positive(definition.length ?? 2 * Math.PI, ['length']);
  const origin = document.number(definition.origin ?? 0, ['origin']);
  if (file !== undefined) throw document.refusal(['initial', 'file'], 'cannot be read yet.');
  const data =
    expression === undefined ? seriesData(reading, length) : expressionData(reading, length, origin, modes);

  if (removeMean) return { data: project(data, data.modes), origin };
  if (meanOf(data) !== 0) {
    warn(
      `The initial data has mean ${rounded(meanOf(data), 10)}, which is kept. The paper assumes mean zero; ` +
        '"removeMean": true inside "initial" removes it, and changes the wave.',
    );
  }
  return { data, origin };
}

function seriesData({ definition, document }: Reading, length: number): Field {
  const { mean = 0, cos = [], sin = [] } = definition.initial;
  return fromSeries(length, {
    mean: document.number(mean, ['initial', 'mean']),
    cos: document.numbers(cos, ['initial', 'cos'], LIMITS.modes),
    sin: document.numbers(sin, ['initial', 'sin'], LIMITS.modes),
  });
}

function expressionData(reading: Reading, length: number, origin: number, modes: number = 0): Field {
  const { definition, document, warn } = reading;
  const u = functionOfX(
    String(definition.initial.expression),
    length,
    document.place(['initial', 'expression']),
  );
  const points = Math.max(EXPRESSION_POINTS, powerOfTwoAtLeast(4 * modes));
  const values = new Float64Array(points).map((_, j) => u(origin + (length * j) / points));
  const size = greatest(values.map(Math.abs));
  const jump = u(origin + length) - values[0];
  if (Math.abs(jump) > JUMP_ROUND_OFF * size)
    warn(`The initial data is not periodic: it jumps by ${rounded(Math.abs(jump), 3)}.`);
  // The trapezoid rule gives each end half a weight.
  values[0] += jump / 2;
  const data = interpolate(length, values);
  return Math.abs(meanOf(data)) <= MEAN_ROUND_OFF * size ? project(data, data.modes) : data;
}
