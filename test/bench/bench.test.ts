import { afterEach, describe, expect, it, vi } from 'vitest';
import { builtIn, cPeer, numpyPeer } from '#bench/contenders';
import { duration, markdownTable } from '#bench/figure';
import { fastestOfEach } from '#bench/interleave';
import { againstPeers } from '#bench/rows/peers';

const workload = { modes: 20, dt: 0.01, steps: 10, amplitude: 0, paths: 2 };

afterEach(() => {
  vi.unstubAllEnvs();
  vi.restoreAllMocks();
});

describe('the benchmark', () => {
  it('takes turns, and keeps the fastest run of each trial', () => {
    const order: string[] = [];
    const trial = (name, times) => ({
      repetitions: times.length,
      run: () => (order.push(name), { seconds: times.shift() }),
    });
    expect(fastestOfEach([trial('a', [3, 1, 2]), trial('b', [5, 6])])).toEqual([
      { seconds: 1 },
      { seconds: 5 },
    ]);
    expect(order.join('')).toBe('ababa');
  });

  it('writes a row for each figure', () => {
    const table = markdownTable([{ work: 'w', measured: 'm', against: 'a', ratio: 1.2 }]);
    expect(table.split('\n')[2]).toBe('| w | m | a | 1.20 |');
  });

  it.each([
    [2.456e-5, '24.6 µs'],
    [9.999e-4, '1.00 ms'],
    [12, '12.0 s'],
  ])('writes %d s as %s', (seconds, text) => expect(duration(seconds)).toBe(text));

  it('gives every installed solver the same profile, whose energy is 0.62π', () => {
    for (const contender of [builtIn('simd', 'simd'), cPeer(2e-13), numpyPeer()]) {
      if (contender) expect(contender.run(workload).energy).toBeCloseTo(0.62 * Math.PI, 11);
    }
  });

  it('skips the peers that are not installed, and names their packages', () => {
    vi.stubEnv('PATH', '');
    const messages = vi.spyOn(console, 'error').mockImplementation(() => {});
    const figures = againstPeers('work', workload, {});
    expect(figures.map(({ against }) => against.split(':')[0])).toEqual(['fft.js']);
    expect(messages.mock.calls.join()).toMatch(/libfftw3-dev.*python3-numpy/);
  });
});
