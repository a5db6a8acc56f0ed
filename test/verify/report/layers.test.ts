import fc from 'fast-check';
import { expect, test } from 'vitest';
import { layOut, type Vertex } from '#report/views/layers';

const source = (vertex: Vertex): string => vertex.id ?? source(vertex.above[0]);

test('an edge that a path implies is left out, and a long one passes through the rows between', () => {
  const vertices = layOut(new Map(Object.entries({ b: ['a'], c: ['a', 'b', 'x'] })), 100);
  const c = vertices.find(({ id }) => id === 'c')!;
  expect(c.row).toBe(2);
  expect(c.above.map(source)).toEqual(['b', 'x']);
  expect(c.above.map(({ id }) => id)).toEqual(['b', undefined]);
});

test('in any graph, edges join neighbouring rows and nothing overlaps', () => {
  fc.assert(
    fc.property(fc.array(fc.uniqueArray(fc.nat(9)), { minLength: 1, maxLength: 10 }), (lists) => {
      const graph = new Map(lists.map((list, j) => [`${j}`, list.filter((other) => other < j).map(String)]));
      const vertices = layOut(graph, 100);
      expect(vertices.flatMap(({ id }) => id ?? []).sort()).toEqual([...graph.keys()]);
      for (const one of vertices) {
        expect(one.above.every(({ row }) => row === one.row - 1)).toBe(true);
        const beside = vertices.filter((other) => other !== one && other.row === one.row);
        expect(beside.every(({ x, width }) => Math.abs(x - one.x) > (width + one.width) / 2)).toBe(true);
      }
    }),
  );
});
