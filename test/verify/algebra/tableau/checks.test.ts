import { expect, test } from 'vitest';
import { OutsideNumberSystem, QuadraticField, readEntries } from '#algebra';
import { METHODS, namedTableau, type Tableau, type TableauDefinition, tableauOf } from '#galerkin';
import { runQuick } from '#test/checks';

const exact = (tableau: Tableau) => runQuick('runge-kutta/tableau-proof', { tableau });
const precise = (tableau: Tableau) => runQuick('runge-kutta/tableau-high-precision', { tableau });
const verdicts = async (tableau: Tableau) => [
  (await exact(tableau)).verdict,
  (await precise(tableau)).verdict,
];

const oneStage = (entry: string | number) => tableauOf({ name: 'mine', a: [[entry]], b: [1] });

function typed(name: string, digits: number, error = 0): Tableau {
  const { a, b, definition } = namedTableau(name);
  const round = (value: number) => Number(value.toPrecision(digits));
  const rows = a.map((row) => row.map(round));
  rows[1][0] += error;
  return tableauOf({ ...definition, a: rows, b: b.map(round) });
}

test.each(METHODS)('$name gets the verdict that is known for it', async ({ name, order }) => {
  const verdict = ['rk4', 'radau-iia2', 'implicit-euler'].includes(name) ? 'fail' : 'pass';
  expect(await verdicts(namedTableau(name))).toEqual([
    name === 'triple-jump' ? 'not-applicable' : verdict,
    verdict,
  ]);
  expect((await precise(namedTableau(name))).measurements[2].value).toBe(order);
});

test('the report names the field, the negative weight and the singular matrix', async () => {
  expect((await exact(namedTableau('gauss3'))).inputs.arithmetic).toBe('exact, in ℚ(√15)');
  expect((await precise(namedTableau('triple-jump'))).notes[0]).toContain('b_2 is negative');
  expect((await exact(namedTableau('rk4'))).explanation).toContain('rank of the Butcher matrix is 3');
});

test.each(['gauss2', 'gauss3', 'radau-ib2', 'triple-jump'])(
  '%s in decimals passes, but not as exact',
  async (name) => {
    for (const digits of [15, 16])
      expect(await verdicts(typed(name, digits))).toEqual(['not-applicable', 'pass']);
    for (const error of [1e-6, 1e-10]) expect((await precise(typed(name, 16, error))).verdict).toBe('fail');
  },
);

test.each([
  [0.5, 'pass', 'pass'],
  [0.500001, 'fail', 'fail'],
  ['1/2 + 1e-30', 'fail', 'fail'],
  ['+1 − 2**(−1)', 'pass', 'pass'],
  ['sqrt(8) / (4 * 2^(1/2))', 'pass', 'pass'],
  ['sqrt(1/4)', 'pass', 'pass'],
  ['sqrt(2) * sqrt(3) / sqrt(24)', 'not-applicable', 'pass'],
  ['cos(pi/3)', 'not-applicable', 'pass'],
  ['cos(pi/3) + 1e-20', 'not-applicable', 'fail'],
  ['log(sqrt(e)) * tan(atan(exp(0))) * sin(acos(0))', 'not-applicable', 'pass'],
  ['max(0, 1/2)', 'not-applicable', 'pass'],
  ['1 > 0 ? 0.4 : 0.5', 'not-applicable', 'fail'],
])('the one-stage tableau %s: exactly %s, in high precision %s', async (entry, ...expected) => {
  expect(await verdicts(oneStage(entry))).toEqual(expected);
});

const ORDER_CHECKS = ['tableau-proof', 'tableau-high-precision', 'observed-order'];

test.each(ORDER_CHECKS)('%s takes a claimed order as a lower bound', async (check) => {
  const claiming = (order: number) =>
    runQuick(`runge-kutta/${check}`, {
      tableau: tableauOf({ ...namedTableau('qin-zhang').definition, order }),
    });
  const [low, right, high] = [await claiming(1), await claiming(2), await claiming(3)];
  expect([low.verdict, right.verdict, high.verdict]).toEqual(['pass', 'pass', 'fail']);
  expect(low.notes.join()).toContain('has order 2, not just 1');
  expect(right.notes.join()).not.toContain('better');
});

test.each([3, 4])('qin-zhang fails if it claims the order %i', async (order) => {
  const result = await exact(tableauOf({ ...namedTableau('qin-zhang').definition, order }));
  expect(result.verdict).toBe('fail');
  expect(result.explanation).toMatch(/order by rooted trees is 2.*\[•, •\].*not 1\/3/);
});

test('numbers in use that are not the written ones fail', async () => {
  const result = await precise({ ...namedTableau('midpoint'), a: [[0.5 + 1e-12]] });
  expect(result.explanation).toContain('does not compute with the tableau that it names');
});

const read = (entry: string) => {
  const definition: TableauDefinition = { name: 'mine', a: [], b: [entry] };
  const { arithmetic, b } = readEntries(definition, new QuadraticField());
  return arithmetic.sign(b[0]);
};

test('signs are decided exactly, where doubles cannot tell', () => {
  expect(read('sqrt(2) - 1 - 1/(1 + sqrt(2))')).toBe(0);
  expect(read('(sqrt(2) - 1)^16 * (sqrt(2) - 1)^16')).toBe(1);
  expect(read('(1 - sqrt(2))^15 * (sqrt(2) - 1)^16')).toBe(-1);
});

test.each(['sqrt(1 + sqrt(2))', 'sqrt(-1)', '2^(1/3)', '2^sqrt(2)', '(((3^16)^16)^16)^16', '1/0'])(
  '%s is outside the exact arithmetic',
  (entry) => expect(() => read(entry)).toThrow(OutsideNumberSystem),
);
