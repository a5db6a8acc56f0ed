import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { faultNamed, FAULTS, solverFor } from '#self/faults/catalogue';
import { COMMAND_FAULTS } from '#self/faults/command-faults';
import { EDGE_FAULTS } from '#self/faults/edge-faults';
import { faultMatrix, matrixRequest } from '#self/faults/matrix';
import { replacedParts } from '#self/faults/seams';
import { runWatched } from '#self/faults/watched-job';
import { builtInIds } from '#self/faults/planted-job';
import { OWN_CHECKS } from '#self/own-checks';
import { PAPER } from '#paper';
import { FaultMatrix } from '#spec/schemas/report';
import { quick } from '#test/checks';
import { violations } from '#text/json/schema';

// Cheap and sharp checks come first, since one catch is enough here. `wavecheck faults` runs them all.
const SHARPEST = [
  'constraints/noise-step',
  'runge-kutta/stage-equations',
  'galerkin/direct-convolution',
  'slope-balance/step-balance',
  'slope-balance/stage-slope',
  'thm-3.1/finite-differences',
  'prop-3.1/brownian-increments',
  'prop-2.1/structure',
  'runge-kutta/elimination',
  'constraints/kept-along-a-path',
  'characteristics/two-solvers',
  ...PAPER.checks.idsOf('runge-kutta'),
];
const OWN = [
  'input/defaults',
  'input/samples',
  'solver/odd-tableaux',
  'solver/long-rough-steps',
  'commands/many-paths',
  'commands/interruptions',
  'commands/simulate',
  ...['solver', 'commands'].flatMap((id) => OWN_CHECKS.idsOf(id)),
];
const partsUsed = new Map<string, string[]>();

test.each(FAULTS.map((fault) => [fault.name, fault] as const))(
  'the fault %s is caught',
  async (name, fault) => {
    const solver = solverFor(quick);
    const replaced = replacedParts(solver, fault.plant(solver));
    const likeliest = [...EDGE_FAULTS, ...COMMAND_FAULTS].includes(fault) ? OWN : SHARPEST;
    let verdict = 'pass';
    for (const id of [...likeliest, ...builtInIds()]) {
      if (!partsUsed.has(id)) partsUsed.set(id, (await runWatched({ id, settings: quick })).used);
      if (!partsUsed.get(id)!.some((part) => replaced.includes(part))) continue;
      ({ verdict } = await runWatched({ id, settings: { ...quick, fault: name } }));
      if (verdict === 'fail') break;
    }
    expect(verdict).toBe('fail');
  },
);

describe('the matrix', () => {
  const options = { profile: 'quick', threads: 1 } as const;

  test('shows that structure is not correctness', async () => {
    const check = ['galerkin/direct-convolution', 'prop-3.1/norm-kept', 'prop-2.1/structure'];
    const { faults } = await faultMatrix(
      matrixRequest(['double-drift', 'coin-tosses'], { ...options, check }),
    );
    expect(faults.map(({ caughtBy }) => caughtBy)).toEqual([['galerkin/direct-convolution'], []]);
  });

  test('includes the black-box checks', async () => {
    const check = ['nonlocal-form/outside-solution'];
    expect(
      (await faultMatrix(matrixRequest(['double-drift'], { ...options, check }))).faults[0].caughtBy,
    ).toEqual(check);
  });

  test('is refused if a check fails without any fault', async () => {
    const request = matrixRequest([], {
      ...options,
      check: ['galerkin/direct-convolution'],
      fault: 'zero-drift',
    });
    await expect(faultMatrix(request)).rejects.toThrow(/does not pass even without a fault/);
  });
});

test('names are distinct, and a mistyped one gets a suggestion', () => {
  expect(new Set(FAULTS.map(({ name }) => name)).size).toBe(FAULTS.length);
  expect(() => faultNamed('alaising')).toThrow(/Did you mean "aliasing"/);
});

test('the matrix that ships is a readable one, in which every fault is caught', () => {
  const shipped = JSON.parse(readFileSync('reports/recorded/fault-matrix.json', 'utf8'));
  expect(violations(FaultMatrix, shipped)).toEqual([]);
  expect(shipped.faults.filter(({ caughtBy }) => caughtBy.length === 0)).toEqual([]);
});
