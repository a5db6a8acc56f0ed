// Guesses a step's slopes by extrapolating those of the steps before: Q + ∇Q + ∇²Q + …, in backward differences.
// The first term left out is the error of the guess, so the differences also tell how many terms are worth taking:
// many for a smooth solution without noise, two or three with noise.
import { add, both, mul, sub, total } from './lanes';
import { reserve } from './memory';
import { addMultiple, MODE } from './vectors';

const MOST_TERMS = 8;

/** All that is remembered is doubles in one piece, these four and then Q, ∇Q, ∇²Q, …, so the host can copy it. */
@unmanaged
export class Predictor {
  /** How many differences are known. */
  known: f64;
  /** How many of them the next guess adds up. */
  terms: f64;
  /** The length of the steps that they come from. */
  dt: f64;
  /** The bytes in the slopes of all stages. */
  bytes: f64;
}

export function createPredictor(bytes: usize): Predictor {
  const predictor = changetype<Predictor>(reserve(offsetof<Predictor>() + MOST_TERMS * bytes));
  predictor.bytes = f64(bytes);
  return predictor;
}

/** Where the j-th difference lies. */
export function differenceAt(predictor: Predictor, j: i32): usize {
  return changetype<usize>(predictor) + offsetof<Predictor>() + j * usize(predictor.bytes);
}

export function forget(predictor: Predictor): void {
  predictor.known = predictor.terms = 1;
  predictor.dt = 0;
  memory.fill(differenceAt(predictor, 0), 0, usize(predictor.bytes));
}

export function predict(predictor: Predictor, dt: f64, slopes: usize): void {
  const bytes = usize(predictor.bytes);
  const terms = dt == predictor.dt ? i32(predictor.terms) : 1;
  memory.copy(slopes, differenceAt(predictor, 0), bytes);
  for (let j = 1; j < terms; j++) addMultiple(slopes, slopes, 1, differenceAt(predictor, j), bytes);
}

/** Takes in the slopes of a step, and spoils them. The weights are those of one stage, of `stageBytes`. */
export function learn(predictor: Predictor, dt: f64, slopes: usize, weights: usize, stageBytes: usize): void {
  const bytes = usize(predictor.bytes);
  // One more than was of use, to see whether it would have been. Steps of another length are of none.
  const tried = dt == predictor.dt ? i32(min(predictor.known, predictor.terms + 1)) : 0;
  let leastError = Infinity;
  predictor.terms = 1;
  for (let j = 0; j < tried; j++) {
    let error: f64 = 0;
    for (let at: usize = 0; at < bytes; at += stageBytes) {
      error += exchange(differenceAt(predictor, j) + at, slopes + at, weights, stageBytes);
    }
    if (error < leastError) {
      leastError = error;
      predictor.terms = j + 1;
    }
  }
  if (tried < MOST_TERMS) memory.copy(differenceAt(predictor, tried), slopes, bytes);
  predictor.known = min(tried + 1, MOST_TERMS);
  predictor.dt = dt;
}

/** (old, fresh) becomes (fresh, fresh − old). Returns the squared norm of that difference. */
function exchange(old: usize, fresh: usize, weights: usize, bytes: usize): f64 {
  let sum = both(0);
  for (let at: usize = 0; at < bytes; at += MODE) {
    const value = v128.load(fresh + at);
    const gap = sub(value, v128.load(old + at));
    v128.store(old + at, value);
    v128.store(fresh + at, gap);
    sum = add(sum, mul(v128.load(weights + at), mul(gap, gap)));
  }
  return total(sum);
}
