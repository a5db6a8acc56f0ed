// Our estimate beside a published one. Both are Monte Carlo samples, so both have an error.
import { existsSync } from 'node:fs';
import { FALSE_ALARM_RATE, type Measurement, studentLimit } from '#harness';
import { packagePath } from '#package';
import type { Estimate } from '#runs/estimates/sample-mean';
import { PRINTED_DECIMALS } from '#spec/published';
import type { Table } from '#spec/schemas/report';
import { type Comparison, type FigureId, type FigureSummary, Reproduction } from '#spec/schemas/reproduction';
import { formatNumber, plusMinus } from '#text/format';
import { readJsonFile } from '#text/json/parse';

/** The standard deviation of rounding to the printed decimals. */
const ROUNDING = 10 ** -PRINTED_DECIMALS / Math.sqrt(12);

export interface Published {
  readonly value: number;
  readonly paths: number;
  /** False if our experiment differs so much from the paper's that the two values cannot be compared. */
  readonly applies: boolean;
}

/** The paper prints no standard errors. We estimate them from the variance of our paths and its number of paths. */
export function publishedError({ standardError, samples }: Estimate, paths: number): number {
  return Math.hypot(standardError * Math.sqrt(samples / paths), ROUNDING);
}

export function compare(quantity: string, amplitude: number, ours: Estimate, theirs: Published): Comparison {
  const { mean: value, standardError, samples: paths } = ours;
  const sideBySide = { quantity, amplitude, value, paths, published: theirs.value };
  if (!Number.isFinite(standardError)) return sideBySide;
  if (!theirs.applies) return { ...sideBySide, standardError };
  const error = publishedError(ours, theirs.paths);
  const score = (value - theirs.value) / Math.hypot(standardError, error);
  return { ...sideBySide, standardError, publishedError: error, score };
}

/** One measurement for each comparison that applies. */
export function agreements(comparisons: readonly Comparison[]): Measurement[] {
  return comparisons.flatMap(({ quantity, amplitude, paths, standardError, publishedError, score }) => {
    if (score === undefined) return [];
    const limit = studentLimit(paths);
    const reach = limit * Math.hypot(standardError ?? NaN, publishedError ?? NaN);
    return {
      quantity: `${quantity} at ε = ${amplitude} less the published one, in standard errors of the difference`,
      value: score,
      bound: {
        atLeast: -limit,
        atMost: limit,
        reason: `Student's t for ${paths} paths, with the errors of both samples`,
        falseAlarmRate: FALSE_ALARM_RATE,
      },
      samples: paths,
      detects: `a difference of ${formatNumber(reach, 2)} from the published value`,
      diagnosis: 'This run disagrees with the paper.',
    };
  });
}

/** As the paper prints it. It has no standard error there, so it gets none here. */
export function asPrinted(published: number): string {
  return published.toFixed(PRINTED_DECIMALS);
}

/** The comparisons of the run at the paper's size that the package keeps, and a name for that run. */
export function fullSizeRun(id: FigureId): { name: string; comparisons: readonly Comparison[] } | undefined {
  const path = packagePath('reports', 'paper', 'reproduction.json');
  if (!existsSync(path)) return undefined;
  const { version, seed, method, figures } = readJsonFile(path).conformingTo(Reproduction);
  return {
    name: `the run at the paper’s size in reports/paper (wavecheck ${version}, ${method}, seed ${seed})`,
    comparisons: figures.find((figure) => figure.id === id)?.comparisons ?? [],
  };
}

/** A run stands beside the published values only where it is compared with them. A smaller one points to the full-size run. */
export function comparisonTables({
  id,
  departures,
  comparisons,
}: Pick<FigureSummary, 'id' | 'departures' | 'comparisons'>): Table[] {
  const judged = comparisons.filter(({ score }) => score !== undefined);
  if (departures.length === 0) return comparisonTable('This run', 'this run', judged);
  const full = fullSizeRun(id);
  return [
    ...comparisonTable(`Not this run, but ${full?.name},`, 'full-size run', full?.comparisons ?? []),
    ...comparisonTable(
      'This run, which differs in size only in ways that do not change the quantity to leading order,',
      'this run',
      judged,
    ),
  ];
}

/** None if there is nothing to compare. */
function comparisonTable(subject: string, column: string, comparisons: readonly Comparison[]): Table[] {
  const table = {
    title: `${subject} beside the published values. The ± is our standard error. The paper prints none, so the last column estimates it from our variance and the paper’s number of paths.`,
    columns: ['quantity', 'ε', column, 'published', 'standard errors apart'],
    rows: comparisons.map(({ quantity, amplitude, value, standardError, published, score = NaN }) => [
      quantity,
      amplitude,
      plusMinus(value, standardError),
      asPrinted(published),
      Math.abs(score).toFixed(2),
    ]),
  };
  return comparisons.length > 0 ? [table] : [];
}
