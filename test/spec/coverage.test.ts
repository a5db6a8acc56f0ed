import { expect, test } from 'vitest';
import { range } from '#arrays';
import { PAPER } from '#paper';
import { formulaListing } from '#any-paper/formula-listing';
import { COVERAGE, type CoverageEntry } from '#spec/coverage';
import { STATEMENTS } from '#spec/statements/index';

const known = PAPER.checks.ids();
const read = (await formulaListing(PAPER)).formulas.filter(({ checked }) => checked).map(({ id }) => id);

function faultsOf({ place, formulas, statement, checks = [], reason }: CoverageEntry): string[] {
  const isCovered = checks.length > 0 || formulas.some((name) => read.includes(name));
  return [
    ...(!isCovered && !reason?.trim() ? ['has neither a check nor a reason'] : []),
    ...checks.filter((id) => !known.includes(id)).map((id) => `names ${id}, which does not exist`),
    ...(STATEMENTS.some(({ id }) => id === statement) ? [] : ['belongs to no statement']),
  ].map((fault) => `${place} ${fault}`);
}

test('every equation has checks that exist, or a reason', () => {
  expect(COVERAGE.flatMap(faultsOf)).toEqual([]);
});

test('an entry with neither, or with an unknown check, would be found', () => {
  const entry = { place: '(9.9)', formulas: [], statement: 'galerkin', checks: [] };
  expect(faultsOf(entry)).toEqual(['(9.9) has neither a check nor a reason']);
  expect(faultsOf({ ...entry, checks: ['galerkin/none'] })).toEqual([
    '(9.9) names galerkin/none, which does not exist',
  ]);
});

test('the places are distinct, and the numbered ones run from (2.1) to (3.26) without a gap', () => {
  const places = COVERAGE.map(({ place }) => place);
  expect(new Set(places).size).toBe(places.length);
  expect(places.filter((place) => place.startsWith('('))).toEqual([
    ...range(25).map((k) => `(2.${k + 1})`),
    ...range(26).map((k) => `(3.${k + 1})`),
  ]);
});
