// A solver that takes Brownian increments, tried on paths that are not random.
//
// A consistent scheme sees two things of a path: where it goes, and its quadratic variation. So a smooth path with a
// zigzag of ±√dt on it leads every scheme to one solution, which can be computed. Itô's correction shows in full, and
// there is no sampling error.
import { greatest, range } from '#arrays';
import { formatNumber } from '#text/format';
import { itoCorrection, type Motions, type Wave } from '../equation/equation.js';
import { rateOf } from '../equation/linearisation.js';
import {
  combination,
  l2,
  l2Norm,
  maxNorm,
  minus,
  plus,
  type State,
  times,
  withModes,
} from '../equation/state.js';
import { LOW_MODES } from './extrapolation.js';
import { type Grid, gridWith } from './grids.js';
import type { Target } from './limit-study.js';
import { motionsThrough } from './paths.js';
import { ROUGHLY, wrongTerms } from './solves-equation.js';
import { WaveRun } from './wave-run.js';
import { withinSteps } from './waves.js';

/**
 * The half steps of four steps. Each step has the square 1, whether or not a solver adds its halves, and neither
 * halves nor neighbouring steps are correlated.
 */
const ZIGZAG = [1, 0, 0, -1, -1, 0, 0, 1];

/** The noises take turns, so that they have no covariation and enclose no area. `height` is that of the smooth part. */
function zigzags(count: number, time: number, sign: number, height: number): Motions {
  const frequency = (k: number): number => (Math.PI * (2 + k)) / (1.5 + count);
  const smooth = (k: number, fraction: number): number => height * Math.sin(frequency(k) * fraction + k);
  return {
    block: 4 * count,
    increments: (parts) =>
      range(count).map((k) =>
        range(parts).map((j) => {
          const jump = (j >> 3) % count === k ? ZIGZAG[j % 8] * Math.sqrt((2 * count * time) / parts) : 0;
          return smooth(k, (j + 1) / parts) - smooth(k, j / parts) + sign * jump;
        }),
      ),
    rates: (fraction) =>
      range(count).map((k) => (height * frequency(k) * Math.cos(frequency(k) * fraction + k)) / time),
  };
}

/** `all` is the rate at which a unit of W changes the wave, and `feedback` is the part that G′ has in it. */
export function strengthOf({ solver: { equation }, wave, size }: WaveRun): { all: number; feedback: number } {
  const G = (u: State): State[] => equation.kicks(u, wave.given);
  const feedback = Math.hypot(...equation.noises.map((_, k) => rateOf((u) => G(u)[k], wave.initial, 3)));
  const direct = Math.hypot(...G(withModes(wave.initial, ROUGHLY)).map(maxNorm)) / size;
  return { all: greatest([feedback, direct]), feedback };
}

/** A run on a path and on its mirror image. The mean of the two has no odd powers of √dt in its error. */
function onZigzags(
  { solver }: WaveRun,
  wave: Wave,
  height: number,
): Pick<Target, 'run'> & Required<Pick<Target, 'answer'>> {
  const [run, mirrored] = [1, -1].map(
    (sign) =>
      new WaveRun(solver, {
        ...wave,
        brownian: zigzags(solver.equation.noises.length, wave.time, sign, height),
      }),
  );
  const answer = async (grid: Grid, steps: number): Promise<State> =>
    times(1 / 2, plus(await run.answer(grid, steps), await mirrored.answer(grid, steps)));
  return { run, answer };
}

/** On a path that is short enough for the noise to change the wave by a tenth or so. */
export function limitTargets(bases: readonly WaveRun[]): Target[] {
  const paths = bases.map((base) => {
    const { all } = strengthOf(base);
    const time = Math.min(base.wave.time / 2, 0.05 / all ** 2);
    const wave = withinSteps(base.solver, { ...base.wave, time }, MOST_STEPS);
    return onZigzags(base, wave, Math.min(0.1 / all, 2 * Math.sqrt(wave.time)));
  });
  const runs = paths.map(({ run }) => run);
  const terms = wrongTerms(runs, true, 1.01);
  const hasCorrection = runs.some(
    (run) => maxNorm(plus(...correctionsOf(run))) > NO_CORRECTION * strengthOf(run).all ** 2 * run.size,
  );
  return paths.map(({ run, answer }, j) => {
    const larger = times(run.wave.time / 10, plus(...correctionsOf(run)));
    return {
      run,
      answer,
      label: `max|u| = ${run.size.toPrecision(2)}`,
      solution: run.reference.solution,
      nearMisses: { ...terms[j], ...(hasCorrection && { 'an Itô correction that is 10% larger': larger }) },
    };
  });
}

/** On the finest grid, for a solver whose dt falls like h². */
const MOST_STEPS = 512;

/** As a share of what the noise's strength would allow. Additive noise has none. */
const NO_CORRECTION = 1e-6;

/** Half the difference between a very short run on some increments and one on their negatives is Σ G ΔW. */
export function incrementsTarget(base: WaveRun, draw: () => number, steps: number): Target {
  const { solver, wave } = base;
  // The next term is of third order, and this keeps it under a hundredth of the least allowance for each step.
  const scale = 1e-3 / strengthOf(base).all;
  const increments = solver.equation.noises.map(() => range(2 * steps).map(() => scale * draw()));
  const [run, mirrored] = [1, -1].map((sign) => {
    const brownian = motionsThrough(increments.map((path) => path.map((increment) => sign * increment)));
    return new WaveRun(solver, { ...wave, time: 1e-9 * wave.time, brownian });
  });
  const ends = motionsThrough(increments).increments(1).flat();
  const added = combination(ends, solver.equation.kicks(withModes(wave.initial, 42), wave.given));
  return {
    run,
    label: `max|u| = ${base.size.toPrecision(2)}`,
    steps,
    answer: async (grid) =>
      combination(
        [1, 1 / 2, -1 / 2],
        [wave.initial, await run.answer(grid, steps), await mirrored.answer(grid, steps)],
      ),
    solution: plus(wave.initial, added),
    nearMisses: { 'noise that is 1% stronger': times(0.01, added) },
  };
}

/** ½ G′G for each noise. */
function correctionsOf({ solver: { equation }, wave }: WaveRun): State[] {
  const u = withModes(wave.initial, 21);
  return equation.noises.map((_, k) => withModes(itoCorrection(equation, k, u, wave.given), LOW_MODES));
}

/** Fits a multiple of Itô's correction to the drift that a short zigzag adds, and names it if that explains the drift. */
export async function correctionFault(base: WaveRun): Promise<string | undefined> {
  const { solver } = base;
  const { noises } = solver.equation;
  if (solver.forcing !== 'brownian' || noises.length === 0) return undefined;
  const [grid, steps] = [gridWith(solver, 256), 4 * noises.length];
  const wave = {
    ...base.wave,
    time: steps * Math.min(base.longestStep(grid) / 4, 1e-5 / strengthOf(base).all ** 2),
  };
  const quiet = await new WaveRun(solver, wave).answer(grid, steps);
  const added = times(1 / wave.time, minus(await onZigzags(base, wave, 0).answer(grid, steps), quiet));
  const corrections = correctionsOf(base);
  const ofIto = corrections.filter((_, k) => noises[k].sense === 'ito');
  const excess = plus(withModes(added, LOW_MODES), ...ofIto);
  // A solver treats alike the noises of one sense, or has its mistake in a single one.
  const groups = [
    noises,
    ...noises.map(({ sense }) => noises.filter((one) => one.sense === sense)),
    ...noises.map((one) => [one]),
  ];
  for (const group of groups) {
    const correction = plus(...corrections.filter((_, k) => group.includes(noises[k])));
    const multiple = l2(excess, correction) / l2(correction, correction);
    const isExplained = l2Norm(minus(excess, times(multiple, correction))) < 0.1 * l2Norm(excess);
    if (!(isExplained && Math.abs(multiple) > 0.05)) continue;
    const [{ sense }] = group;
    const isWhole =
      Math.abs(multiple - Math.round(multiple)) < 0.08 && group.every((one) => one.sense === sense);
    return (
      `${(isWhole && MISTAKES[sense][Math.round(multiple)]) || 'The Itô correction has the wrong size.'} ` +
      `If G is the coefficient of ${group.map(({ name }) => `d${name}`).join(' or ')}, the solver's drift has ` +
      `${formatNumber(Math.abs(multiple), 2)} times ½ G′G too ${multiple > 0 ? 'much' : 'little'}.`
    );
  }
  return undefined;
}

/** By the equation's sense, and by the multiple of ½ G′G that the solver has too much. */
const MISTAKES: Record<string, Partial<Record<number, string>>> = {
  stratonovich: {
    [-2]: 'The Itô correction has the wrong sign.',
    [-1]: "The Itô correction is missing: the noise is Stratonovich's, but the solver takes it in Itô's sense, as Euler's method does.",
    1: "The Itô correction is doubled: it lacks its ½, or is added to a method such as Heun's, which needs none.",
  },
  ito: {
    [-1]: "The Itô correction is doubled: it lacks its ½, or is subtracted in a method such as Euler's, which needs none.",
    1: "The Itô correction is missing: the noise is Itô's, but the solver takes it in Stratonovich's sense, as Heun's method does.",
    2: 'The Itô correction has the wrong sign.',
  },
};
