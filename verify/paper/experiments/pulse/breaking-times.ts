// The distribution of breaking times beside the T₀ of Theorem 2.1.
import { PULSE_STEEPEST } from '#paper/cases/paper-data';
import { promisedBreaking } from '#paper/slope/riccati';
import { estimate } from '#runs/estimates/sample-mean';
import type { Size } from '#spec/published';
import type { Plot } from '#spec/schemas/plot';
import type { Table } from '#spec/schemas/report';
import { dx, valueAt } from '#spectral';
import { counted, plusMinus } from '#text/format';
import { toSixDigits } from '../estimates.js';
import { smoothScheme, SURVEY_STEP } from './characteristics.js';

export interface Survey {
  readonly ε: number;
  readonly paths: number;
  /** Of the paths that broke, in rising order. */
  readonly times: readonly number[];
  readonly T0: number;
}

/** `times` has a row for each path and a column for each ε. */
export function surveysOf({ amplitudes, endTime }: Size, times: readonly (readonly number[])[]): Survey[] {
  return amplitudes.map((ε, level) => {
    const { initial, sigma } = smoothScheme(ε, SURVEY_STEP);
    const broken = times.map((row) => row[level]).filter(Number.isFinite);
    return {
      ε,
      paths: times.length,
      times: broken.sort((one, other) => one - other),
      T0: promisedBreaking(initial, sigma, valueAt(dx(initial), PULSE_STEEPEST), endTime),
    };
  });
}

export function breakingPlot(surveys: readonly Survey[]): Plot {
  return {
    title: 'Distribution of the breaking time',
    caption: `Not in the paper. From ${counted(surveys[0].paths, 'path')} of the characteristic solver, with the noise added every ${SURVEY_STEP}. Theorem 2.1 says that some paths break by T_0, if T_0 < T.`,
    x: { label: 'time t' },
    y: { label: 'share of the paths not yet broken' },
    curves: surveys.map(({ ε, times, paths }) => ({
      label: `ε = ${ε}`,
      x: toSixDigits(times.flatMap((time) => [time, time])),
      y: toSixDigits(times.flatMap((_, rank) => [1 - rank / paths, 1 - (rank + 1) / paths])),
    })),
    marks: surveys.map(({ ε, T0 }) => ({ label: `T_0, ε = ${ε}`, x: T0 })),
  };
}

export function breakingTable(surveys: readonly Survey[], { endTime }: Size): Table {
  return {
    title: `Breaking times of ${counted(surveys[0].paths, 'path')}, and T_0 for T = ${endTime} with the sharp C_0 for mean zero`,
    columns: ['ε', 'broken by T', 'their mean', 'standard deviation', 'latest', 'T_0', 'broken by T_0'],
    rows: surveys.map(({ ε, times, T0 }) => {
      const { mean, standardError } = estimate(times);
      return [
        ε,
        times.length,
        plusMinus(mean, standardError),
        times.length > 1 ? (standardError * Math.sqrt(times.length)).toPrecision(2) : '',
        times.at(-1)?.toFixed(4) ?? '',
        T0.toFixed(4),
        T0 < endTime ? times.filter((time) => time <= T0).length : 'needs a larger T',
      ];
    }),
  };
}
