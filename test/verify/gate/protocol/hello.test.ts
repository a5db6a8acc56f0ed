import { expect, test } from 'vitest';
import { helloIn } from '#gate/protocol/hello';

const hello = (keys: object) => helloIn({ id: 1, name: 'a', order: 2, ...keys });
const grid = { order: 2 };

test.each([
  [{ order: undefined }, 'order'],
  [{ order: '2' }, 'order'],
  [{ order: 0 }, 'order'],
  [{ gird: grid }, '"gird" is unknown here (did you mean "grid"?)'],
  [{ Grid: grid }, 'did you mean "grid"?'],
  [{ own_noise: true }, 'did you mean "ownNoise"?'],
  [{ spliting: 'strang' }, 'did you mean "splitting"?'],
  [{ grid, keep: ['mean'] }, 'did you mean "keeps"?'],
  [{ grid, forcng: 'velocity' }, 'did you mean "forcing"?'],
  [{ grid, forcing: 'brownian', strong_order: 1 }, 'did you mean "strongOrder"?'],
  [{ grid: { order: 2, lenght: 5 } }, 'did you mean "length"?'],
  [{ grid: { order: 2, keeps: ['mean'] } }, 'did you mean "keeps" beside "grid"?'],
  [{ grid, courant: 0.1 }, 'did you mean "courant" inside "grid"?'],
  [{ grid, strongOrder: 1 }, 'takes no forcing'],
  [{ grid: { order: 2, courant: 1e-9 } }, 'grid.courant must be a number from 0.001 up'],
  [{ grid: { order: 2, courant: 0.002 }, forcing: 'velocity' }, 'must be at least 0.005'],
  [{ grid: { order: 2, diffusive: 1e-9 } }, 'grid.diffusive must be'],
  [{ grid: { order: 2, length: 1e300 } }, 'grid.length must be'],
  [{ grid: { order: 2, points: [1_000_000] } }, 'a size of at most 8192'],
  [{ grid: { order: 2, points: [4096], courant: 0.001 } }, 'at most 547 with this grid.courant'],
])('refuses %j', (keys, message) => {
  expect(() => hello(keys)).toThrow(message);
});

test.each([{}, { grid }])('lets a solver send keys of its own: %j', (keys) => {
  const own = {
    version: 3,
    pid: 7,
    uid: 1,
    steps: 2,
    names: [],
    orders: [],
    length: 5,
    info: 'x',
    gpu: false,
  };
  expect(hello({ ...keys, ...own })).toMatchObject(keys);
});

test('takes sizes beyond the limit beside one within it', () => {
  expect(hello({ grid: { order: 2, points: [256, 65536] } }).grid?.points).toEqual([256, 65536]);
});
