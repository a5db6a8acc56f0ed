// An interval of time so short that a Galerkin solution can stand in for the solution of the equation.
import { range, total } from '#arrays';
import { labelsOf, leastSlope, modesAbove, slopeSpectrum } from '#characteristics';
import type { NoisyStep } from '#galerkin';
import type { Solver } from '#solver';
import { type Field, maxNorm, powerOfTwoAtLeast, wavenumber, withModes } from '#spectral';
import { stepsOf } from '../cases/paths.js';
import type { Context } from '../context.js';
import { withMethod } from '../steps/step-sizes.js';
import { early, endOf, noiseConstant, type Wave, waveInputs } from './wave.js';

export interface Window extends Wave {
  /** The data and the noise have no mode above this, a third of N. */
  readonly dataModes: number;
  readonly notes: string[];
}

const STEPS = 30;

export function windowOf(wave: Wave, { sized }: Pick<Context, 'sized'>): Window {
  const spectrum = slopeSpectrum(wave.initial);
  const needed = Math.max(modesAbove(spectrum, 1e-5 * total(spectrum)), Math.min(wave.sigma.length, 200), 50);
  const N = Math.min(Math.floor(powerOfTwoAtLeast(9 * needed) / 3), sized(682, 2730));
  const dataModes = Math.floor(N / 3);
  const initial = withModes(withModes(wave.initial, dataModes), N);
  const longest = endOf(early(wave));
  const speed = maxNorm(initial) + Math.sqrt((noiseConstant(wave) * longest) / initial.length);
  // The top mode turns by at most one radian a step, which every method can follow.
  const dt = Math.min(longest / STEPS, 1 / (wavenumber(initial, N) * speed));
  const isCut = needed > dataModes || wave.sigma.length > dataModes;
  const notes = isCut ? [`To bound the cost, the data and the noise were cut to ${dataModes} modes.`] : [];
  return { ...wave, initial, sigma: wave.sigma.slice(0, dataModes), dt, steps: STEPS, dataModes, notes };
}

/** Uses a method of order 6, so that the check measures the equation and not the error of the user's method. */
export function accurate(solver: Solver): Solver {
  return withMethod(solver, 'gauss3');
}

export function windowInputs(window: Window): Record<string, number | string> {
  return { ...waveInputs(window), N: window.initial.modes, 'Galerkin method': 'gauss3' };
}

/** One path over the window, step by step. */
export function stepsOver(window: Window, { solver, seed }: Context): NoisyStep[] {
  return stepsOf(accurate(solver), window, seed);
}

/** The steepest point of u, and others evenly spaced from it. */
export function startingPoints(u: Field, count: number): number[] {
  const labels = labelsOf(u, powerOfTwoAtLeast(4 * u.modes));
  const steepest = leastSlope(labels).place / labels.count;
  return range(count).map((j) => ((steepest + j / count) % 1) * u.length);
}
