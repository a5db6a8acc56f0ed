// The states on which the paper's inequalities bind. All have mean zero.
import { range } from '#arrays';
import {
  type Field,
  fromSeries,
  lambda,
  maxNorm,
  plus,
  project,
  sobolevNorm,
  times,
  wavenumber,
} from '#spectral';
import { generatedState } from '../cases/generated-states.js';
import { PAPER_LENGTH } from '../cases/paper-data.js';
import type { Context } from '../context.js';
import { type Family, family } from './search.js';
import type { Example, Measured } from './example.js';

export type Peak = Record<'modes' | 'length' | 'height' | 'rise' | 'fall', number>;

/** With both rates 1 a peak is a peakon, which attains the embedding and has A = ½u² at its crest. */
export const PEAKON: Peak = { modes: 340, length: 25, height: 1, rise: 1, fall: 1 };

export const PEAK_RANGES = {
  length: [0.3, 60],
  height: [0.01, 100],
  rise: [0.2, 8],
  fall: [0.2, 8],
} as const;

/** exp(rise x) up to a crest at x = 0 and exp(−fall x) after it, made periodic, with the crest as sharp as N allows. */
export function peak({ modes, length, height, rise, fall }: Peak): Field {
  const terms = range(modes).map((k) => {
    const κ = wavenumber({ length }, k + 1);
    const size = Math.exp(-8 * ((k + 1) / modes) ** 2) / ((rise ** 2 + κ ** 2) * (fall ** 2 + κ ** 2));
    return { cos: size * (rise * fall + κ ** 2), sin: size * κ * (rise - fall) };
  });
  const u = fromSeries(length, { cos: terms.map(({ cos }) => cos), sin: terms.map(({ sin }) => sin) });
  return times(height / maxNorm(u), u);
}

/** cos(kμx), in the space of that degree. */
export function cosine(length: number, k: number): Field {
  return fromSeries(length, { cos: range(k).map((index) => Number(index === k - 1)) });
}

/** Λ applied to N modes of a point mass at 0: the Green kernel less its mean. It attains the embedding. */
export function greenKernel(length: number, modes: number): Field {
  return lambda(fromSeries(length, { cos: range(modes).map(() => 2 / length) }));
}

export function withUnitNorm(u: Field, order: number): Field {
  return times(1 / sobolevNorm(u, order), u);
}

/** The worst case of the inverse estimates: the modes N/2 to N in phase at x = 0, of norm 1 in Hʳ. */
export function packet(length: number, modes: number, order: number): Field {
  return withUnitNorm(fromSeries(length, { cos: range(modes).map((k) => Number(k >= modes / 2)) }), order);
}

/** The worst case of the time step: cos x plus a packet of norm 1 in H³. A step of about 1/N moves it by its own width. */
export function packetOnWave(modes: number): Field {
  return plus(cosine(PAPER_LENGTH, 1), packet(PAPER_LENGTH, modes, 3));
}

/** The worst case of the projection: a long wave that carries a ripple at mode N, of the same size in Hʳ. */
export function rippledWave(length: number, modes: number, order: number): Field {
  return plus(...[1, modes].map((k) => withUnitNorm(cosine(length, k), order)));
}

type Measure = (u: Field) => Measured;

/** Peaks that differ from the peakon as the starts say. */
export function peaks(starts: readonly Partial<Peak>[], measure: Measure): Family {
  return family({
    name: 'a peak',
    starts: starts.map((start) => ({ ...PEAKON, ...start })),
    ranges: PEAK_RANGES,
    at: (parameters) => measure(peak(parameters)),
  });
}

/** States with random phases. Those with one mode are sine waves. */
export function randomStates(seed: number, measure: Measure): Family {
  const state = { modes: 16, length: 6, height: 1, decay: 1 };
  return family({
    name: 'a random state',
    starts: [
      state,
      { ...state, modes: 1, length: 300, height: 100 },
      { ...state, modes: 1, length: 0.1, height: 0.01 },
    ],
    ranges: { length: [0.1, 300], height: [0.01, 100], decay: [0.1, 3] },
    at: ({ height, ...recipe }) => measure(generatedState({ ...recipe, amplitude: height, key: seed })),
  });
}

/** The lower modes of the problem's initial state, if there is one and they are not all zero. */
export function withOwnState({ problem }: Context, mostModes: number, measure: Measure): Example[] {
  const u = problem && project(problem.initial, Math.min(mostModes, problem.initial.modes));
  if (!u || maxNorm(u) === 0) return [];
  return [{ datum: `modes 1 to ${u.modes} of the problem's initial state`, ...measure(u) }];
}
