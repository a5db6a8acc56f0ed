import { range } from '#arrays';
import { RandomStream } from '#galerkin';
import { Comparison } from '#gate/diagnosis/comparison';
import { factorText, firstThatFits } from '#gate/diagnosis/hypotheses';
import { type Field, l2, maxNorm, minus, plus, times, withModes } from '#spectral';
import { formatNumber } from '#text/format';
import { LOW_MODES } from '../extrapolation.js';
import { type Grid, gridWith } from '../grids.js';
import { pathThrough, randomShape } from '../paths.js';
import { WaveRun } from '../wave-run.js';

/** Compares what two very short steps add to a wave with the four increments that they were given. */
export async function forcingFault(whole: WaveRun): Promise<string | undefined> {
  const { solver, wave, size } = whole;
  const { momentum } = solver.equation;
  const stream = new RandomStream('forcing fault');
  const parts = range(4).map(() => withModes(randomShape(wave.initial.length, size / 20, stream), LOW_MODES));
  const g = plus(...parts);
  const [fine, coarse] = [gridWith(solver, 512), gridWith(solver, 256)];
  const dt = 1e-6 * whole.longestStep(fine);
  async function added(grid: Grid, step: number, initial: Field = wave.initial): Promise<Field> {
    const end = (path?: (fraction: number) => Field): Promise<Field> =>
      new WaveRun(solver, { initial, time: 2 * step, path }).answer(grid, 2);
    return withModes(minus(await end(pathThrough(parts)), await end()), LOW_MODES);
  }
  const found = await added(fine, dt);
  const kick = new Comparison(found, g, 1e-3 * maxNorm(g));
  if (kick.agrees()) return undefined;

  const share = (u: Field): number => l2(u, g) / l2(g, g);
  const powerOf = (other: Field, ratio: number): number =>
    Math.log(share(other) / share(found)) / Math.log(ratio);
  const scaling = (name: string, power: number): string | false =>
    Math.abs(power) > 0.1 &&
    `The noise scales like ${name}^${formatNumber(Math.round(4 * power) / 4)}. The increments have their full size already: add them as they are, with no factor of h or dt.`;
  const [first, second, third, fourth] = parts;
  const models: Record<string, Field> = {
    'Only the first half of each step gets its noise: a step has two entries of forcing.': plus(first, third),
    'Only the second half of each step gets its noise: a step has two entries of forcing.': plus(
      second,
      fourth,
    ),
    'Step k uses forcing[k], but it has two entries: 2k and 2k + 1.': plus(first, second),
    'The first half of each step is used twice, but the halves are different increments.': times(
      2,
      plus(first, third),
    ),
    "Every step uses the first step's increments.": times(2, plus(first, second)),
    "Only the last step's increments are added.": plus(third, fourth),
    'Λ is applied to increments that have it already: add "velocity" forcing to u, or ask for "momentum".':
      momentum.velocity(g),
    [`Λ is missing: "momentum" forcing is added to ${momentum.text}. To add it to u, ask for "velocity".`]:
      momentum.of(g),
  };
  const factor = kick.factor();
  return firstThatFits([
    maxNorm(found) < 1e-15 * size &&
      'The forcing is ignored. A solver that takes no noise leaves "forcing" out of its hello.',
    kick.causeAmong(models),
    async () => scaling('dt', powerOf(await added(fine, 4 * dt), 4)),
    async () =>
      coarse.points < fine.points &&
      scaling('h', powerOf(await added(coarse, dt), fine.points / coarse.points)),
    factor !== undefined && `The noise is ${factorText(factor)} times what it should be.`,
    async () =>
      maxNorm(minus(await added(fine, dt, times(1 / 2, wave.initial)), found)) > kick.error / 10 &&
      'What the noise adds depends on u, but it must be additive.',
    `Step k must add forcing[2k] and forcing[2k + 1] to ${solver.forcing === 'momentum' ? momentum.text : 'u'}, point by point.`,
  ]);
}
