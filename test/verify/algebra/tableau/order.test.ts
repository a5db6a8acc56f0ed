import { expect, test } from 'vitest';
import { classicalOrder } from '#algebra';
import { nameOf, treesOfOrder } from '#algebra/tableau/rooted-trees';
import { range } from '#arrays';
import { METHODS, namedTableau, tableauOf } from '#galerkin';

test('the trees are as many as Cayley counted', () => {
  expect(range(10).map((n) => treesOfOrder(n + 1).length)).toEqual([1, 1, 2, 4, 9, 20, 48, 115, 286, 719]);
});

test('the trees of order 4 have their known densities', () => {
  expect(Object.fromEntries(treesOfOrder(4).map((tree) => [nameOf(tree), tree.density]))).toEqual({
    '[•, •, •]': 4n,
    '[[•], •]': 8n,
    '[[•, •]]': 12n,
    '[[[•]]]': 24n,
  });
});

test.each(METHODS)('$name has order $order, also when typed with 15 digits', ({ name, order }) => {
  const { a, b } = namedTableau(name);
  const typed = (value: number) => Number(value.toPrecision(15));
  expect(classicalOrder(namedTableau(name))).toBe(order);
  expect(classicalOrder(tableauOf({ name, a: a.map((row) => row.map(typed)), b: b.map(typed) }))).toBe(order);
});

test('a small error costs the order', () => {
  expect(classicalOrder(tableauOf({ name: 'off', a: [[0.5 + 1e-10]], b: [1] }))).toBe(1);
  expect(classicalOrder(tableauOf({ name: 'off', a: [[0.5]], b: [1 + 1e-10] }))).toBe(0);
});
