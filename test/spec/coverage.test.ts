import { expect, test } from 'vitest';
import { range } from '#arrays';
import { PAPER } from '#paper';
import { formulaListing } from '#any-paper/formula-listing';
import { COVERAGE, type CoverageEntry } from '#spec/coverage';
import { formulaListingText } from '#report/listing';
import { texOfLines } from '#report/typeset-formulas';
import { identity, sourceOf, textsAndRoles } from '#spec/formula';
import { STATEMENTS } from '#spec/statements/index';

const known = PAPER.checks.ids();
const { formulas: listed } = await formulaListing(PAPER);
const read = listed.filter(({ checked }) => checked).map(({ id }) => id);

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

test.each([
  ['slopeEquation', '(2.12)', 'paper'],
  ['constantCoversEnergy', '(2.24)', 'paper'],
  ['projectionEstimate', '(3.18)', 'paper'],
  ['continuation', '(2.3)', 'altered'],
  ['K', 'Proposition 2.1', 'paper'],
  ['helmholtzIdentity', 'Section 2.2', 'paper'],
  ['C_J', 'proof of Proposition 2.3', 'paper'],
  ['C_2', 'Theorem 2.1', 'paper'],
  ['energySlope', 'Section 4', 'paper'],
  // It serves for (3.14) too, but the theorem shows it first.
  ['discreteSymplecticLaw', 'Theorem 3.1', 'paper'],
  ['pressureFloor', 'Section 2.2', 'ours'],
  ['weakOrderOfLie', 'Not in the paper', 'ours'],
])('%s has the place %s and the origin %s', (id, place, origin) => {
  expect(listed.find((formula) => formula.id === id)).toMatchObject({ place, origin, checked: true });
});

test('the altered formulas, and no others, give a reason', () => {
  expect(listed.filter(({ origin, reason }) => (origin === 'altered') !== Boolean(reason))).toEqual([]);
});

test('no formula of ours has an equation number', () => {
  expect(listed.filter(({ origin, place }) => origin === 'ours' && place.startsWith('('))).toEqual([]);
});

test("a formula that was given no passage does not pass for the paper's", () => {
  expect(sourceOf('one', textsAndRoles({ one: identity('a = a') }))).toEqual({
    place: 'Not in the paper',
    origin: 'ours',
  });
});

test('a typeset formula shows its number once, and is marked if it is altered or ours', () => {
  const noteOf = (id, under?) => /\\textsf\{([^}]*)\}\}$/.exec(texOfLines([id], listed, under))?.[1];
  expect(noteOf('slopeEquation')).toBe('(2.12)');
  expect(noteOf('slopeEquation', '(2.12)')).toBeUndefined();
  expect(noteOf('continuation')).toBe('(2.3) [altered]');
  expect(noteOf('pressureFloor')).toBe('[ours]');
  expect(noteOf('C_J')).toBeUndefined();
});

test('the text of the listing has the place, the origin and the reason on the line of the formula', () => {
  const lines = formulaListingText({ schemaVersion: 1, formulas: listed }).split('\n');
  expect(lines).toHaveLength(listed.length);
  expect(lines.find((line) => line.startsWith('continuation '))).toMatch(
    /\[\(2\.3\), altered: The paper cites .*\]$/,
  );
});
