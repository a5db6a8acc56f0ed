import { range, total } from '#arrays';
import { combination, maxNorm, minus, type State, withModes } from '../equation/state.js';

/** Only so many modes are extrapolated. A limiter's errors have no expansion in h, but they average out of low modes. */
export const LOW_MODES = 6;

export interface Answer {
  /** h, or dt where only that is refined. */
  readonly spacing: number;
  readonly end: State;
}

export interface Limit {
  /** Its low modes. */
  readonly field: State;
  /** How far it could still move, in the maximum norm, if it converged only at first order from here on. */
  readonly uncertainty: number;
}

/**
 * Where two or more answers, from the coarsest, are heading. Richardson's extrapolation is tried with every leading
 * order and up to three terms, and the one that the last answer moves least is taken. Neither the solver's claims nor
 * the true solution enter, and no extrapolation at all is among the candidates.
 */
export function limitOf(answers: readonly Answer[]): Limit {
  const low = answers.map(({ spacing, end }) => ({ spacing, end: withModes(end, LOW_MODES) }));
  const [coarse, fine] = low.slice(-2);
  const candidates = range(Math.min(4, low.length - 1)).flatMap((terms) =>
    [1, 2, 3, 4, 5, 6].map((order) => {
      const [before, field] = [low.slice(-terms - 2, -1), low.slice(-terms - 1)].map((used) =>
        extrapolated(used, order),
      );
      return { field, uncertainty: maxNorm(minus(field, before)) / (coarse.spacing / fine.spacing - 1) };
    }),
  );
  return candidates.reduce((best, other) => (other.uncertainty < best.uncertainty ? other : best));
}

/** u(0) if u(h) = u(0) + hᵖ times a polynomial: the highest divided difference of u/hᵖ, over that of 1/hᵖ. */
function extrapolated(answers: readonly Answer[], p: number): State {
  const h = answers.map(({ spacing }) => spacing / answers[0].spacing);
  const weights = h.map((hi, i) =>
    h.reduce((weight, hj, j) => (j === i ? weight : weight / (hi - hj)), hi ** -p),
  );
  return combination(
    weights.map((weight) => weight / total(weights)),
    answers.map(({ end }) => end),
  );
}
