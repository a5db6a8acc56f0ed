import { expect, test } from 'vitest';
import { compare, comparisonTables } from '#paper/experiments/against-published';

const ratio = (applies: boolean) =>
  compare(
    'k_fit / k_th',
    0.2,
    { mean: 1.25, standardError: 0.3, samples: 2000 },
    { value: 0.998, paths: 2000, applies },
  );

test('a published value is shown as printed, without our standard error', () => {
  const tables = comparisonTables({ id: 'fig-4.2', departures: [], comparisons: [ratio(true)] });
  expect(tables.map(({ rows }) => rows)).toEqual([
    [['k_fit / k_th', 0.2, '1.2500 ± 0.3000', '0.9980', '0.59']],
  ]);
});

test('a run that cannot be compared gives way to the one at the paper’s size', () => {
  const tables = comparisonTables({ id: 'fig-4.2', departures: ['T = 4'], comparisons: [ratio(false)] });
  expect(tables).toHaveLength(1);
  expect(tables[0].title).toMatch(/^Not this run.*reports\/paper/);
  expect(tables[0].rows.map((row) => row[3])).toEqual(['0.9981', '0.9909', '0.9966']);
  expect(tables[0].rows[0][2]).toMatch(/^1\.015/);
});
