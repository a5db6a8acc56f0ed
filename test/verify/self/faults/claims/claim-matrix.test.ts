import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { claimMatrix, claimRequest } from '#self/faults/claims/claim-matrix';
import { claimHeadline, claimMatrixText, mutantsWith } from '#report/claim-tally';
import { matrixPage } from '#report/views/pages';
import { wavecheck } from '#test/cli';
import { scratchFolder } from '#test/folders';

const request = (names: string[], more = {}) =>
  claimRequest(names, { profile: 'quick', threads: 1, ...more });
const texts = (mutants: { text: string }[]) => mutants.map(({ text }) => text);

test('every mutant of an identity is refuted, or is the same identity', async () => {
  const matrix = await claimMatrix(
    await request(['slopeEquation', 'defectVanishes', 'criticalAmplitude', 'normKept']),
  );
  expect(texts(mutantsWith('same', matrix))).toEqual(['-integral(calD) = 0', '2 integral(calD) = 0']);
  expect(mutantsWith('refuted', matrix)).toHaveLength(matrix.population - 2);
  expect(claimHeadline(matrix).verdict).toBe('pass');
});

test('a mutant that the chosen checks cannot see fails the matrix, and is listed', async () => {
  // This check runs without noise.
  const matrix = await claimMatrix(await request(['equation'], { check: ['prop-2.1/way-back'] }));
  expect(texts(mutantsWith('survived', matrix))).toEqual([
    expect.stringMatching(/= -ξ$/),
    expect.stringMatching(/= 2 ξ$/),
  ]);
  expect(claimHeadline(matrix).verdict).toBe('fail');
  expect(claimMatrixText(matrix)).toContain('2 not noticed');
  expect(matrixPage(matrix)).toContain('= 2 ξ');
});

test('the survivors of an inequality are told apart as weaker and stronger', async () => {
  const { formulas } = await claimMatrix(await request(['meanRiccati']));
  const fateOf = (end: string) => formulas[0].mutants.find(({ text }) => text.endsWith(end))?.fate;
  // The inequality holds with half of C₂, and with nothing less.
  expect(['+ 2/2 C_2', '+ 1/3 C_2', '- 1/2 C_2'].map(fateOf)).toEqual(['weaker', 'stronger', 'refuted']);
});

test('a sample depends on the seed alone', async () => {
  const [one, again, other] = await Promise.all([1, 1, 2].map((seed) => request([], { sample: 20, seed })));
  expect(one.mutations).toHaveLength(20);
  expect(again.mutations).toEqual(one.mutations);
  expect(other.mutations).not.toEqual(one.mutations);
});

test('a mistyped or unread formula is refused', async () => {
  await expect(request(['slopeEqation'])).rejects.toThrow(/Did you mean "slopeEquation"/);
  await expect(request(['smoothNoise'])).rejects.toThrow(/None of the checks reads/);
});

test('the command writes the matrix, and the next report in that folder shows it', () => {
  const out = scratchFolder();
  const { status, stdout } = wavecheck([
    'faults',
    '--claims',
    'skewM',
    '--json',
    '--threads',
    '1',
    '--out',
    out,
  ]);
  expect(status).toBe(0);
  expect(JSON.parse(stdout)).toEqual(JSON.parse(readFileSync(join(out, 'claims.json'), 'utf8')));
  wavecheck(['verify', 'prop-2.2/two-forms-proof', '--threads', '1', '--out', out]);
  expect(readFileSync(join(out, 'index.html'), 'utf8')).toContain('title="M_ij = M_ji: refuted');
});
