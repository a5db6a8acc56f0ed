// What one path contributes to Figure 4.2.
import { range } from '#arrays';
import { Trajectory } from '#galerkin';
import { trigonometricProfile } from '#paper/cases/paper-data';
import type { PathResult } from '#runs/ensemble';
import type { Size } from '#spec/published';
import { sobolevWeights } from '#spectral';
import { RESOLVED_TAIL, tailShareIn } from '#studies/simulate/spectral-tail';
import { toSixDigits } from '../estimates.js';
import type { Batch, Setup } from '../experiment.js';
import { sigmaOf, stepsTo, workOfKick } from '../noise-and-steps.js';
import { fitWeights, theoreticalSlope } from './law.js';

/** The fit uses every step; the curves are kept at this many times after the start. */
const FRAMES = 200;
const SINGLE_PATHS = 6;

/** At each frame: Δℰ, the same less its martingale term, and the share of the energy in the top third of the modes. */
export type EnergyCurve = 'gain' | 'controlledGain' | 'tail';

export interface EnergySample {
  /** k_fit / k_th of this path alone. The fit is linear, so the mean of these is the paper's ratio. */
  readonly ratio: number;
  /** The part of it that the martingale term gives, and that part's quadratic variation. */
  readonly martingale: number;
  readonly variation: number;
  /** When the tail first passed RESOLVED_TAIL; Infinity if it never did. */
  readonly unresolvedFrom: number;
  /** Δℰ at each frame. Only the first few paths keep it. */
  readonly gain?: number[];
}

export function frameTimes({ endTime }: Size): number[] {
  return toSixDigits(range(FRAMES + 1).map((frame) => (frame * endTime) / FRAMES));
}

/** The paths for ε = size.amplitudes[level]. Each ε has Brownian paths of its own. */
export function energyPaths(level: number): Batch<EnergyCurve, EnergySample> {
  return {
    count: ({ paths }) => paths,
    cost: ({ modes, dt, endTime }) => stepsTo(endTime, dt) * modes,
    runner: (setup) => energyRunner(setup, level),
  };
}

function energyRunner(
  { solver, seed, size }: Setup,
  level: number,
): (path: number) => PathResult<EnergyCurve, EnergySample> {
  const { dt, amplitudes } = size;
  const initial = trigonometricProfile(size.modes);
  const h1Weights = sobolevWeights(initial, 1);
  const tailShare = tailShareIn(initial);
  const w = fitWeights(size).map((weight) => weight / theoreticalSlope(amplitudes[level]));
  const stepsPerFrame = w.length / FRAMES;
  const scheme = { initial, dt, sigma: sigmaOf(amplitudes[level]) };
  const trajectory = new Trajectory(solver, scheme, solver.brownianPath(seed, 0));
  const { stepper } = trajectory;

  return (path) => {
    trajectory.restart(solver.brownianPath(seed, amplitudes.length * path + level));
    const start = stepper.normSquared() / 2;
    const curves = { gain: [0], controlledGain: [0], tail: [tailShare(stepper.state)] };
    const sample = { ratio: 0, martingale: 0, variation: 0, unresolvedFrom: Infinity };
    let [gain, martingale] = [0, 0];
    for (let k = 0; k < w.length; k++) {
      const before = gain;
      const term = workOfKick(trajectory.advance(), h1Weights).martingale;
      gain = stepper.normSquared() / 2 - start;
      martingale += term;
      sample.ratio += w[k] * (gain - before);
      sample.martingale += w[k] * term;
      sample.variation += (w[k] * term) ** 2;
      if (sample.unresolvedFrom === Infinity && tailShare(stepper.state) > RESOLVED_TAIL)
        sample.unresolvedFrom = (k + 1) * dt;
      if ((k + 1) % stepsPerFrame !== 0) continue;
      curves.gain.push(gain);
      curves.controlledGain.push(gain - martingale);
      curves.tail.push(tailShare(stepper.state));
    }
    return { averaged: curves, kept: path < SINGLE_PATHS ? { ...sample, gain: curves.gain } : sample };
  };
}
