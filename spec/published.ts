// The sizes and the numbers that Section 4 of the paper prints. Lists run in the order of `amplitudes`.

/** An experiment's size. `amplitudes` are the noise levels ε, in rising order. */
export interface Size {
  readonly modes: number;
  readonly dt: number;
  readonly endTime: number;
  readonly amplitudes: readonly number[];
  readonly paths: number;
}

/** Figure 4.1. `dt` is the step of the reference solution. */
export const CONVERGENCE = {
  size: { modes: 170, dt: 1.5625e-4, endTime: 0.5, amplitudes: [0.2, 0.5, 1], paths: 2000 },
  coarseSteps: [1e-2, 5e-3, 2.5e-3, 1.25e-3, 6.25e-4],
  slopes: [1.0658, 1.0656, 1.0656],
} as const;

/** Figure 4.2. `ratios` are k_fit / k_th. */
export const ENERGY_GROWTH = {
  size: { modes: 170, dt: 0.0025, endTime: 50, amplitudes: [0.2, 0.5, 1], paths: 2000 },
  ratios: [0.9981, 0.9909, 0.9966],
} as const;

/** Figure 4.3. The profiles are drawn at `times` and at T_min. */
export const PROFILES = {
  size: { modes: 5000, dt: 4e-4, endTime: 1.6, amplitudes: [0.01, 0.1, 0.5, 1], paths: 1 },
  times: [0.6, 0.8, 1],
} as const;

/** Figure 4.4 */
export const SURFACES = { size: { ...PROFILES.size, amplitudes: [0.5, 1] } } as const;

/** The noise of every experiment forces this many cosines and as many sines. */
export const NOISE_MODES = 50;

/** The slopes and the ratios are printed to this many decimals. */
export const PRINTED_DECIMALS = 4;
