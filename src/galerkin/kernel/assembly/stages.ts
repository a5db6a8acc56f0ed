// Qᵢ = F_N(U + τ Σⱼ aᵢⱼQⱼ), solved in groups of stages that need no later ones: one stage at a time for an explicit
// or diagonally implicit tableau, all at once for a full one.
import { Drift, evaluateDrift } from './drift';
import { add, both, mul, sub } from './lanes';
import { blank, reserve } from './memory';
import { approach, correct, Shortcut } from './single/shortcut';
import { addMultiple, MODE, squaredDistance, squaredNorm } from './vectors';

/** A residual that has not halved in this many iterations has met round-off, or needs Newton's method. */
const PATIENCE = 5;

/**
 * The top modes converge slowest, and single precision adds round-off to them. So it helps only if their residual is
 * above this anyway, which for a smooth solution it is not.
 */
const ROUGH = 1e-9;

@unmanaged
export class Stages {
  drift: Drift;
  count: i32;
  /** The bytes in one vector. */
  bytes: usize;
  /** The tableau's a, row by row. */
  a: usize;
  tolerance: f64;
  floor: f64;
  /** Evaluations of the drift. */
  drifts: f64;
  /** The guess, and then the solution. */
  slopes: usize;
  /** The iterate before, and the right sides at the present one. */
  earlier: usize;
  images: usize;
  stage: usize;
  /** Missing where it would not pay. */
  shortcut: Shortcut | null;
  /** A fault that the fault matrix plants: what single precision has found is not confirmed in double. */
  trustsShortcut: bool;
}

export function createStages(drift: Drift, count: i32, tolerance: f64, floor: f64): Stages {
  const stages = blank<Stages>();
  const bytes = (drift.modes + 1) * MODE;
  stages.drift = drift;
  stages.count = count;
  stages.bytes = bytes;
  stages.a = reserve(count * count * sizeof<f64>());
  stages.tolerance = tolerance;
  stages.floor = floor;
  stages.slopes = reserve(count * bytes);
  stages.earlier = reserve(count * bytes);
  stages.images = reserve(count * bytes);
  stages.stage = reserve(bytes);
  return stages;
}

/** Improves the guess in `slopes`. If it returns false, they mean nothing. */
export function solveStages(stages: Stages, state: usize, dt: f64, topError: f64): bool {
  const size = squaredNorm(stages.drift.weights, state, stages.bytes);
  if (!isFinite(size) || !isFinite(dt)) return false;
  for (let first = 0; first < stages.count;) {
    const end = groupEnd(stages, first);
    // Each group has its share of the squared residual that is allowed.
    const scale = Math.sqrt((size * (end - first)) / stages.count) / Math.abs(dt);
    const isExplicit = end == first + 1 && entry(stages, first, first) == 0;
    const mayCutShort = !isExplicit && end == first + 1 && topError > ROUGH * scale;
    const isNear = mayCutShort && takeShortcut(stages, state, dt, first, scale);
    const isSolved = isExplicit
      ? evaluateExplicit(stages, state, dt, first)
      : (isNear && stages.trustsShortcut) || iterate(stages, state, dt, first, end, scale);
    if (!isSolved) return false;
    first = end;
  }
  return true;
}

function entry(stages: Stages, i: i32, j: i32): f64 {
  return load<f64>(stages.a + (i * stages.count + j) * sizeof<f64>());
}

function groupEnd(stages: Stages, first: i32): i32 {
  let end = first + 1;
  for (let i = first; i < end; i++) {
    for (let j = end; j < stages.count; j++) if (entry(stages, i, j) != 0) end = j + 1;
  }
  return end;
}

/** U + τ Σⱼ aᵢⱼQⱼ over j < end. */
function stageValue(stages: Stages, state: usize, dt: f64, i: i32, end: i32): usize {
  let sum = state;
  for (let j = 0; j < end; j++) {
    if (entry(stages, i, j) == 0) continue;
    addMultiple(stages.stage, sum, dt * entry(stages, i, j), stages.slopes + j * stages.bytes, stages.bytes);
    sum = stages.stage;
  }
  return sum;
}

/** out = F_N(Uᵢ) */
function evaluateStage(stages: Stages, state: usize, dt: f64, i: i32, out: usize): void {
  evaluateDrift(stages.drift, stageValue(stages, state, dt, i, stages.count), out);
  stages.drifts++;
}

/** For a stage that is implicit in itself alone: eight digits in single precision, a residual in double, and the rest. */
function takeShortcut(stages: Stages, state: usize, dt: f64, i: i32, scale: f64): bool {
  const shortcut = stages.shortcut;
  if (!shortcut) return false;
  const slope = stages.slopes + i * stages.bytes;
  const image = stages.images + i * stages.bytes;
  const base = stageValue(stages, state, dt, i, i);
  if (!approach(shortcut, base, scale * Math.abs(dt), dt * entry(stages, i, i), slope)) return false;
  evaluateStage(stages, state, dt, i, image);
  const difference = stages.stage;
  addMultiple(difference, image, -1, slope, stages.bytes);
  const size = Math.sqrt(squaredNorm(stages.drift.weights, difference, stages.bytes));
  return correct(shortcut, image, difference, size, (0.5 * stages.tolerance * scale) / size, slope);
}

function evaluateExplicit(stages: Stages, state: usize, dt: f64, i: i32): bool {
  const slope = stages.slopes + i * stages.bytes;
  evaluateStage(stages, state, dt, i, slope);
  return isFinite(squaredNorm(stages.drift.weights, slope, stages.bytes));
}

/**
 * Fixed-point iteration x ← G(x), accelerated as by Concus, Golub and Widlund to
 * xₖ₊₁ = ωₖ G(xₖ) + (1 − ωₖ) xₖ₋₁. For one stage G′ is nearly skew in H¹, since the drift transports and keeps that
 * norm, and then this does as well as GMRES with nothing but the norms of the residuals to go by. Coupled stages
 * turn the spectrum off the imaginary axis, where it would do harm, so they keep ω = 1.
 */
function iterate(stages: Stages, state: usize, dt: f64, first: i32, end: i32, scale: f64): bool {
  const bytes = stages.bytes;
  let ω: f64 = 1;
  let before = Infinity;
  let mark = Infinity;
  let patience = PATIENCE;
  while (true) {
    let squares: f64 = 0;
    for (let i = first; i < end; i++) {
      const image = stages.images + i * bytes;
      evaluateStage(stages, state, dt, i, image);
      squares += squaredDistance(stages.drift.weights, image, stages.slopes + i * bytes, bytes);
    }
    if (!isFinite(squares)) return false;
    const residual = squares == 0 ? 0 : Math.sqrt(squares) / scale;
    if (residual < mark / 2) {
      mark = residual;
      patience = PATIENCE;
    }
    if (end == first + 1) ω = 1 / (1 + squares / before / ω);
    before = squares;
    advanceIterates(stages, first * bytes, end * bytes, ω);
    if (residual <= stages.tolerance) return true;
    if (patience-- == 0) return residual <= stages.floor;
  }
}

function advanceIterates(stages: Stages, from: usize, to: usize, ω: f64): void {
  const slopes = stages.slopes;
  const images = stages.images;
  const earlier = stages.earlier;
  if (ω == 1) {
    // What `earlier` holds may be left from another path, and need not be finite.
    memory.copy(earlier + from, slopes + from, to - from);
    memory.copy(slopes + from, images + from, to - from);
    return;
  }
  const share = both(1 - ω);
  for (let at = from; at < to; at += MODE) {
    const image = v128.load(images + at);
    const next = add(image, mul(share, sub(v128.load(earlier + at), image)));
    v128.store(earlier + at, v128.load(slopes + at));
    v128.store(slopes + at, next);
  }
}
