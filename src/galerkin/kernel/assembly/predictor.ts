// Guesses a step's slopes by extrapolating those of the steps before: Q + ∇Q + ∇²Q + …, in backward differences.
// The first term left out is the error of the guess, so the differences also tell how many terms are worth taking:
// many for a smooth solution without noise, two or three with noise.
import { add, sub } from './lanes';
import { blank, reserve } from './memory';
import { MODE, squaredNorm } from './vectors';

const MOST_TERMS = 8;
/** The number of terms is chosen anew after this many steps, and after every step while it is rising. */
const STEPS_BETWEEN_REVIEWS = 4;

/** All that is remembered: these doubles, and right behind them Q, ∇Q, ∇²Q, …, so that the host can copy it. */
@unmanaged
export class History {
  /** How many differences are known, Q included. */
  known: f64;
  /** How many of them the next guess adds up. */
  terms: f64;
  stepsToReview: f64;
  /** The length of the steps that they come from. */
  dt: f64;
}

@unmanaged
export class Predictor {
  history: History;
  /** The bytes in the slopes of all stages. */
  bytes: usize;
  /** The weights that measure one stage's slope, and their bytes. */
  weights: usize;
  stageBytes: usize;
}

export function createPredictor(stageCount: i32, weights: usize, stageBytes: usize): Predictor {
  const predictor = blank<Predictor>();
  predictor.bytes = stageCount * stageBytes;
  predictor.weights = weights;
  predictor.stageBytes = stageBytes;
  predictor.history = changetype<History>(reserve(offsetof<History>() + (MOST_TERMS + 1) * predictor.bytes));
  return predictor;
}

/** Where the j-th difference lies. */
export function differenceAt(predictor: Predictor, j: f64): usize {
  return changetype<usize>(predictor.history) + offsetof<History>() + usize(j) * predictor.bytes;
}

/** Whether `count` doubles that begin with these two can be this predictor's history. */
export function isHistory(predictor: Predictor, count: f64, known: f64, terms: f64): bool {
  const bytes = f64(offsetof<History>()) + known * f64(predictor.bytes);
  return 1 <= terms && terms <= known && known <= MOST_TERMS + 1 && count * sizeof<f64>() == bytes;
}

export function forget(predictor: Predictor): void {
  const history = predictor.history;
  history.known = history.terms = 1;
  history.dt = history.stepsToReview = 0;
  memory.fill(differenceAt(predictor, 0), 0, predictor.bytes);
}

export function predict(predictor: Predictor, dt: f64, slopes: usize): void {
  const bytes = predictor.bytes;
  const first = differenceAt(predictor, 0);
  const end = differenceAt(predictor, dt == predictor.history.dt ? predictor.history.terms : 1);
  for (let at: usize = 0; at < bytes; at += MODE) {
    let sum = v128.load(first + at);
    for (let term = first + at + bytes; term < end; term += bytes) sum = add(sum, v128.load(term));
    v128.store(slopes + at, sum);
  }
}

/** About how far the first stage's guess errs in the top quarter of the modes: the first term that it leaves out. */
export function errorInTopModes(predictor: Predictor, dt: f64): f64 {
  const history = predictor.history;
  if (dt != history.dt || history.known < 2) return 0;
  const lower = ((3 * predictor.stageBytes) / MODE / 4) * MODE;
  const term = differenceAt(predictor, min(history.terms, history.known - 1));
  return Math.sqrt(squaredNorm(predictor.weights + lower, term + lower, predictor.stageBytes - lower));
}

export function learn(predictor: Predictor, dt: f64, slopes: usize): void {
  const history = predictor.history;
  // Steps of another length are of no use.
  if (dt != history.dt) {
    history.known = history.stepsToReview = 0;
    history.terms = 1;
    history.dt = dt;
  }
  // A review also looks at the error of a guess with one term more.
  const isReview = history.stepsToReview == 0;
  history.known = min(min(history.known, history.terms + f64(isReview)), MOST_TERMS) + 1;
  takeDifferences(predictor, slopes);
  if (isReview) review(predictor);
  else history.stepsToReview--;
}

function takeDifferences(predictor: Predictor, slopes: usize): void {
  const bytes = predictor.bytes;
  const first = differenceAt(predictor, 0);
  const last = differenceAt(predictor, predictor.history.known - 1);
  for (let at: usize = 0; at < bytes; at += MODE) {
    let fresh = v128.load(slopes + at);
    for (let row = first + at; row < last; row += bytes) {
      const old = v128.load(row);
      v128.store(row, fresh);
      fresh = sub(fresh, old);
    }
    v128.store(last + at, fresh);
  }
}

/** Takes as many terms as would have done best on the last step: one fewer, as many, or one more. */
function review(predictor: Predictor): void {
  const history = predictor.history;
  const stageBytes = predictor.stageBytes;
  const highest = history.known - 1;
  let leastError = Infinity;
  for (let j = max(1.0, highest - 2); j <= highest; j++) {
    let error: f64 = 0;
    for (let at = differenceAt(predictor, j); at < differenceAt(predictor, j + 1); at += stageBytes) {
      error += squaredNorm(predictor.weights, at, stageBytes);
    }
    if (error < leastError) {
      leastError = error;
      history.terms = j;
    }
  }
  const isRising = history.terms >= highest && highest < MOST_TERMS;
  history.stepsToReview = isRising ? 0 : STEPS_BETWEEN_REVIEWS - 1;
}
