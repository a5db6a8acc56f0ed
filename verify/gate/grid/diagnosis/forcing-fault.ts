import { range } from '#arrays';
import { RandomStream } from '#galerkin';
import { Comparison } from '#gate/diagnosis/comparison';
import { factorText, firstThatFits } from '#gate/diagnosis/hypotheses';
import { dx, type Field, l2, lambda, maxNorm, minus, plus, times, valuesOnGrid, withModes } from '#spectral';
import { formatNumber } from '#text/format';
import { LOW_MODES } from '../extrapolation.js';
import { arraysOf } from '../grid-solver.js';
import { type Grid, gridWith } from '../grids.js';
import { randomShape } from '../paths.js';
import type { WaveRun } from '../wave-run.js';
import { noiseTermFault } from './drift-fault.js';
import { changeIn, oneStep } from './single-steps.js';

const momentumOf = (u: Field): Field => minus(u, dx(dx(u)));

/** Compares what two very short steps add to a wave with the four increments that they were given. */
export async function forcingFault(run: WaveRun): Promise<string | undefined> {
  const { solver, size } = run;
  if (solver.forcing === 'brownian') return noiseTermFault(run);
  const isOfMomentum = solver.forcing === 'momentum';
  if (isOfMomentum && solver.equation.stated) return undefined;
  const [fine, coarse] = [gridWith(solver, 512), gridWith(solver, 256)];
  const dt = 1e-6 * run.longestStep(fine);
  const stream = new RandomStream('forcing fault');
  const parts = range(4).map(() => withModes(randomShape(run.length, size / 20, stream), LOW_MODES));
  const g = plus(...parts);
  async function added(grid: Grid, step: number, height: number = 1): Promise<Field> {
    const asked = oneStep(run, grid);
    const calm = {
      ...asked,
      steps: 2,
      dt: step,
      values: arraysOf(solver.equation, asked.values)[0].map((u) => height * u),
    };
    const forcing = parts.map((part) => {
      const period = [...valuesOnGrid(isOfMomentum ? momentumOf(part) : part, grid.points)];
      return range(grid.periods).flatMap(() => period);
    });
    const [[forced], [unforced]] = [
      await changeIn(solver, { ...calm, forcing }, grid),
      await changeIn(solver, calm, grid),
    ];
    return withModes(minus(forced, unforced), LOW_MODES);
  }
  const found = await added(fine, dt);
  const kick = new Comparison(found, g, 1e-3 * maxNorm(g));
  if (kick.agrees()) return undefined;

  const factor = kick.factor();
  /** A power explains nothing unless the noise has the right shape. */
  const scaling = async (name: string, grid: Grid, step: number, ratio: number): Promise<string | false> => {
    const power = Math.log(l2(await added(grid, step), g) / l2(found, g)) / Math.log(ratio);
    return (
      factor !== undefined &&
      Math.abs(power) > 0.1 &&
      `The noise scales like ${name}^${formatNumber(Math.round(4 * power) / 4)}. The increments have their full size already: add them as they are, with no factor of h or dt.`
    );
  };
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
    'The last increment is lost: step k must add forcing[2k] and forcing[2k + 1].': plus(
      first,
      second,
      third,
    ),
    "Only the last step's increments are added.": plus(third, fourth),
    'Λ is applied to increments that have it already: add "velocity" forcing to u, or ask for "momentum".':
      lambda(g),
    'Λ is missing: "momentum" forcing is added to u − uₓₓ. To add it to u, ask for "velocity".':
      momentumOf(g),
  };
  return firstThatFits([
    maxNorm(found) < 1e-15 * size &&
      'The forcing is ignored. A solver that takes no noise leaves "forcing" out of its hello.',
    kick.causeAmong(models),
    async () =>
      maxNorm(minus(await added(fine, dt, 1 / 2), found)) >
        1e-14 * size + Math.min(kick.error, maxNorm(found)) / 10 &&
      'What the noise adds depends on u, as with multiplicative or transport noise, but it must be additive. ' +
        'To judge another noise, state it in a claims file, name that with --equation, and ask for "brownian" forcing.',
    () => scaling('dt', fine, 4 * dt, 4),
    () => coarse.points < fine.points && scaling('h', coarse, dt, fine.points / coarse.points),
    factor !== undefined && `The noise is ${factorText(factor)} times what it should be.`,
    kick.isFarOff() &&
      `No cause was found. Very short steps do not add their increments: step k must add forcing[2k] and forcing[2k + 1] to ${isOfMomentum ? 'the momentum' : 'u'}, point by point.`,
  ]);
}
