import { expect, test } from 'vitest';
import { METHODS, namedTableau } from '#galerkin';
import { resolveMethod } from '#problem/method-file';
import { refusal, saved } from '#test/input';

const fromFile = (method: object) => resolveMethod(saved({ 'mine.json': JSON.stringify(method, null, 1) }));

test.each(METHODS)('$name is the same by name and from a file', (method) => {
  expect(resolveMethod(method.name)).toEqual(namedTableau(method.name));
  expect(fromFile({ $schema: 'method.schema.json', schemaVersion: 1, ...method })).toEqual(
    namedTableau(method.name),
  );
});

test('the example keeps its entries as written', () => {
  const { b, definition } = resolveMethod('fixtures/methods/two-midpoints.json');
  expect(b).toEqual([1 / 3, 2 / 3]);
  expect(definition).toMatchObject({ order: 2, b: ['1/3', '2/3'] });
});

test('a method without a name takes that of its file, and may list its nodes', () => {
  expect(fromFile({ a: [[0.5]], b: [1], c: ['1/2'] }).name).toBe('mine');
});

test.each([
  [{ a: [[1]], b: [] }, '"b" is empty'],
  [{ a: [[1]], b: [1, 0] }, '"a" has length 1, but "b" has length 2'],
  [{ a: [[1, 0], [1]], b: [1, 0] }, 'line 7: "a[1]" has length 1'],
  [{ a: [['1/0']], b: [1] }, 'line 4: "a[0][0]": "1/0" is not a finite real number'],
  [{ a: [[null]], b: [1] }, '"a[0][0]" must be a number or an expression, not null'],
  [{ a: [0.5], b: [1] }, '"a[0]" must be a list'],
  [{ A: [[1]], b: [1] }, '"A" is not a known key. Did you mean "a"?'],
  [{ a: [[1]] }, '"b" is required'],
  [{ a: [[1]], b: [1], c: [0.5] }, '"c[0]" must be the sum of its row of "a", 1'],
  [{ a: [[1]], b: [1], order: 1.5 }, '"order" must be a whole number'],
  [{ a: [[1]], b: [1], name: '' }, '"name" must hold some text'],
  [{ a: [], b: Array(33).fill(0) }, 'has 33 entries, and the limit is 32'],
])('%j is refused', (method, cause) => {
  expect(refusal(() => fromFile(method))).toContain(cause);
});

test('a mistyped name gets a suggestion, and a mistyped path does not', () => {
  expect(refusal(() => resolveMethod('Gaus2'))).toContain('Did you mean "gauss2"?');
  expect(refusal(() => resolveMethod('mine.json'))).toBe('mine.json: there is no such file.');
});
