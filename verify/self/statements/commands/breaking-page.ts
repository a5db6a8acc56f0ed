import { greatest, least } from '#arrays';
import { defineOwnCheck } from '#self/context';
import { agreement, nearMiss, type Comparison, within } from '#self/references/agreement';
import { initialState } from '#self/references/awkward-problems';
import { QUIET_WAVES } from '#self/references/breaking-problems';
import { COLLISION } from '#self/references/colliding-peakons';
import { lowestPoint } from '#self/references/lowest-point';
import { plainBreaking } from '#self/references/plain-breaking';
import { plainNormSquared } from '#self/references/plain-simulation';
import type { Breaking } from '#spec/schemas/breaking';
import { dx } from '#spectral';

const STEEP = { length: 0.5, endTime: 0.01, dt: 0.01, initial: { sin: [0.3, 0.1] } };

/** Theorem 2.1: T₀ = (1/c) log((y₀ − c)/(y₀ + c)) with c² = 2C₀²(|u₀|² + C_Φ T), at the T that equals T₀. */
function promisedTime(σ: number): number {
  const [L, u0] = [STEEP.length, initialState(STEEP.length, 2, STEEP.initial)];
  const [y0, CΦ] = [lowestPoint(dx(u0)).value, (2 * σ ** 2) / (1 + ((2 * Math.PI) / L) ** 2)];
  let T = 0;
  for (let iteration = 0; iteration < 40; iteration++) {
    const c = Math.sqrt(2 * (1 / (2 * Math.tanh(L / 2)) - 1 / L) * (plainNormSquared(u0) + CΦ * T));
    T = Math.log((y0 - c) / (y0 + c)) / c;
  }
  return T;
}

export default defineOwnCheck({
  title: 'What the page of breaking shows is true',
  kind: 'observed',
  claim:
    'The promise of Theorem 2.1, the curve of the least slope, the characteristic that breaks and the profiles are those of the wave.',
  async run({ commands }) {
    const ask = (problem: object): Promise<Breaking> =>
      commands.findBreaking(problem as typeof STEEP, { tolerance: 1e-5, threads: 1 });
    const { definition, meaning } = QUIET_WAVES[0];
    const { initial, origin } = meaning;
    const { time, position } = plainBreaking(meaning, 0) ?? { time: NaN, position: NaN };
    const inPeriod = (x: number, length: number): number => x - length * Math.floor(x / length);

    const breaking: Comparison = {
      name: 'a wave that breaks',
      async found() {
        const {
          time: times = [],
          leastSlope = [],
          characteristics = [],
          profiles = [],
        } = (await ask(definition)).portrait ?? {};
        return [
          times.at(-1),
          leastSlope[0],
          origin + inPeriod(characteristics[0].x.at(-1) ?? NaN, initial.length),
          least(profiles[0].u),
          times.length - leastSlope.length,
        ];
      },
      right: [
        within(time, 1e-4),
        within(lowestPoint(dx(initial)).value, 1e-4),
        within(position, 1e-3),
        within(lowestPoint(initial).value, 1e-2),
        1,
      ],
    };
    const { domain, peakons } = COLLISION;
    const surviving: Comparison = {
      name: 'peakons before they meet',
      async found() {
        const endTime = 0.9 * COLLISION.lifetime();
        const {
          time: times = [],
          leastSlope = [],
          profiles = [],
        } = (await ask({ ...domain, endTime, initial: { peakons } })).portrait ?? {};
        const { x, u } = profiles[0];
        return [
          times.length - leastSlope.length,
          domain.origin + inPeriod(x[u.indexOf(greatest(u))], domain.length),
          greatest(u),
        ];
      },
      right: [0, within(peakons[1].position, 1e-4), within(peakons[1].height, 1e-4)],
    };
    // With noise the command takes T a thousandth above T₀, which moves T₀ by less.
    const promises = [0, 40].map((σ): Comparison => ({
      name: `steep data and σ = ${σ}`,
      found: async () => (await ask({ ...STEEP, noise: { sigma: [σ] } })).theorem,
      right: { applies: true, time: σ > 0 ? within(promisedTime(σ), 1e-3) : promisedTime(0) },
    }));
    return {
      inputs: { waves: 'a series with a mean, two peakons, and steep data with and without noise' },
      measurements: [
        await agreement('the picture', [breaking, surviving]),
        await agreement('the promise', promises),
      ],
      controls: [
        nearMiss('the promise with weak noise for that with none', promisedTime(0.1), promisedTime(0)),
      ],
    };
  },
});
