import { expect, test } from 'vitest';
import { brownianPath, noiseTrace, paperSigma, recordedIncrements, summedFrom, Trajectory } from '#galerkin';
import { RandomStream } from '#galerkin/noise/random-stream';
import { createSolver } from '#solver';
import { zeroField } from '#spectral';

const L = 2 * Math.PI;

function draw(path: { next(dt: number, out: Float64Array): void }, dt = 1) {
  const out = new Float64Array(4);
  path.next(dt, out);
  return [...out];
}

test("the trace of the paper's noise is twice its k_th", () => {
  expect(noiseTrace({ length: L, modes: 170 }, paperSigma(L, 1))).toBeCloseTo(2 * 0.13429612466591936, 15);
  expect(noiseTrace({ length: L, modes: 1 }, paperSigma(L, 2))).toBe(1);
});

test('the Brownian path depends neither on N nor on the amplitude', () => {
  const kicks = (modes: number, amplitude: number) => {
    const scheme = { initial: zeroField({ length: L, modes }), dt: 0.01, sigma: paperSigma(L, amplitude) };
    return [...new Trajectory(createSolver(), scheme, brownianPath(3, 4)).advance(3).kick];
  };
  expect(kicks(80, 2).slice(0, 8)).toEqual(kicks(3, 1).map((value) => 2 * value));
});

test('a saved path goes on as it would have', () => {
  const [path, other] = [brownianPath(1, 2), brownianPath(9, 9)];
  draw(path);
  other.restore(JSON.parse(JSON.stringify(path.save())));
  expect(draw(other)).toEqual(draw(path));
});

test('a coarse increment is the sum of the fine ones that it spans', () => {
  const fine = () =>
    recordedIncrements([1, 10, 100].map((size) => ({ cos: [size, 2 * size], sin: [3 * size, 4 * size] })));
  expect(draw(summedFrom(fine(), 0.1), 0.3)).toEqual([111, 333, 222, 444]);
  expect(() => draw(summedFrom(fine(), 0.1), 0.25)).toThrow(/not a multiple/);
  expect(() => draw(summedFrom(fine(), 0.1), 0.4)).toThrow(/3 steps only/);
});

test('two states of the generator can give one stream, as the manual says', () => {
  const rotated = (word: number, by: number) => (word << by) | (word >>> (32 - by));
  const streamFrom = (middleD: number) => {
    // The state halfway through a step that ends at b = c = 0, and then the first half undone.
    const [a, b, c, d] = [0, rotated(middleD, 12), middleD, middleD];
    const before = { a: (a + b) | 0, d: rotated(d ^ ((a + b) | 0), 8), b: 0, c: 0 };
    before.c = (c + before.d) | 0;
    before.b = rotated(b ^ before.c, 7);
    const stream = new RandomStream();
    stream.restore(before);
    return { before, draws: [1, 2, 3, 4].map(() => stream.uniform()) };
  };
  const [one, other] = [0x1234, 0x56781234].map(streamFrom);
  expect(one.before).not.toEqual(other.before);
  expect(one.draws).toEqual(other.draws);
});
