// What the checks of Section 2 are run on. That section is about the equation, so a problem gives them its data,
// its noise and its end time, and they choose their own steps.
import { certainLifespan, isNoisy, refined, type Resolution, resolutionFor } from '#characteristics';
import { NoAnswerError } from '#errors';
import { noiseTrace, paperSigma, type Scheme } from '#galerkin';
import { NotApplicable } from '#harness';
import type { Problem } from '#problem/problem';
import { dx, type Field, maxNorm } from '#spectral';
import type { Example } from '../binding/example.js';
import { PAPER_LENGTH, periodicPulse } from '../cases/paper-data.js';

export interface Wave extends Scheme {
  readonly steps: number;
  /** The inverse of the time over which it changes. */
  readonly pace: number;
  /** The relative error that the solver along characteristics aims at. */
  readonly tolerance: number;
  /** It reaches the tolerance on the pulse. On other data it is a first guess. */
  readonly resolution: Resolution;
  /** Whether it is the user's data. The pulse is known to be resolved, but other data must be refined until runs agree. */
  readonly isUsers: boolean;
  /** A description, for a wave that is neither the pulse nor the user's. */
  readonly name?: string;
}

interface Data {
  readonly initial: Field;
  readonly sigma: readonly number[];
  readonly isUsers: boolean;
}

/** In units of 1/pace: the step, a time too short for breaking, a long life, and the longest that is followed. */
const [STEP, EARLY, SAFE, LONGEST] = [0.03, 0.6, 8, 30];

/** The pulse of Section 4, summed over its periodic images, up to a time by which every path has broken. */
export function pulseWave(amplitude: number = 1): Wave {
  const sigma = amplitude === 0 ? [] : paperSigma(PAPER_LENGTH, amplitude);
  return until({ initial: periodicPulse(128), sigma, isUsers: false }, 3);
}

export function waveOf(problem: Problem | undefined): Wave {
  if (!problem) return pulseWave();
  const data = { initial: problem.initial, sigma: problem.sigma, isUsers: true };
  if (!isNoisy(data) && maxNorm(dx(data.initial)) <= 1e-12 * maxNorm(data.initial))
    throw new NotApplicable('the state is constant and there is no noise, which leaves nothing to measure');
  const endTime = Math.min(problem.endTime, LONGEST / paceOf(data));
  // A wave that is far from breaking may still draw its characteristics together faster than a solver can follow.
  const isSafe = !isNoisy(data) && certainLifespan(data.initial) > SAFE / paceOf(data);
  return until(data, isSafe ? Math.min(endTime, SAFE / 2 / paceOf(data)) : endTime);
}

export function until({ initial, sigma, isUsers }: Data, endTime: number): Wave {
  const pace = paceOf({ initial, sigma });
  const steps = 2 * Math.max(4, Math.round((endTime * pace) / STEP / 2));
  const scheme = { initial, sigma, dt: endTime / steps };
  const guess = resolutionFor(scheme, 1e-6);
  return { ...scheme, isUsers, pace, steps, tolerance: 1e-6, resolution: isUsers ? guess : refined(guess) };
}

/** The first part of the wave's life, well before it can break. */
export function early(wave: Wave): Wave {
  return until(wave, Math.min(endOf(wave), EARLY / wave.pace));
}

/** The error to throw when a path breaks sooner than a check assumes. On the pulse, only a wrong solver can cause that. */
export function brokeEarly({ isUsers }: Wave): Error {
  return isUsers
    ? new NotApplicable('a path broke, and this check assumes that none does so early')
    : new NoAnswerError('The pulse broke far too early, so the solver along characteristics is wrong.');
}

/** The same wave at a tenth of the cost, for statistics, whose own error is far larger. */
export function roughly(wave: Wave): Wave {
  return {
    ...wave,
    steps: wave.steps / 2,
    dt: 2 * wave.dt,
    tolerance: 1e-4,
    resolution: resolutionFor(wave, 1e-4),
  };
}

export function endOf({ steps, dt }: Pick<Wave, 'steps' | 'dt'>): number {
  return steps * dt;
}

/** C_Φ */
export function noiseConstant({ initial, sigma }: Pick<Data, 'initial' | 'sigma'>): number {
  return noiseTrace({ length: initial.length, modes: Infinity }, sigma);
}

/** The noise alone makes u² + uₓ² about C_Φ t/L, which is 1/t² at t = (L/C_Φ)^⅓. */
function paceOf(data: Pick<Data, 'initial' | 'sigma'>): number {
  const { initial } = data;
  return Math.max(
    maxNorm(initial),
    maxNorm(dx(initial)),
    2 * Math.cbrt(noiseConstant(data) / initial.length),
  );
}

export function waveInputs(wave: Wave): Record<string, number | string> {
  return {
    data: wave.isUsers ? "the problem's (the controls use the pulse)" : 'the periodic pulse, less its mean',
    C_Φ: noiseConstant(wave),
    'end time': endOf(wave),
    'time between kicks of the noise': wave.dt,
  };
}

/**
 * A measurement on the wave, and the same on the pulse for the controls: on some data a wrong formula is right.
 * Without a problem the two are one.
 */
export function withPulse<Result>(wave: Wave, measure: (wave: Wave) => Result): [Result, Result] {
  const own = measure(wave);
  return [own, wave.isUsers ? measure(pulseWave()) : own];
}

/** Describes the wave, for the report of a counterexample on one of its paths. */
export function runOf(wave: Wave): Omit<Example, 'scopes'> {
  const { initial, sigma, isUsers, name } = wave;
  return {
    datum: name ?? (isUsers ? "the problem's data and noise" : 'the periodic pulse under noise'),
    run: { initial, sigma, endTime: endOf(wave) },
  };
}
