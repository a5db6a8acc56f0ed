// What the host sees: see ../exports.ts. An object crosses as its address.
import { differenceAt, isHistory } from './predictor';
import { Stepper } from './stepper';

export { createDrift, evaluateDrift } from './drift';
export { bytesReserved, reserve } from './memory';
export { createShortcut } from './single/shortcut';
export { createStepper, finishStep, kick, normSquared, restart, step } from './stepper';
export { createTransform } from './transform/transform';

export function aOf(stepper: Stepper): usize {
  return stepper.stages.a;
}

export function bOf(stepper: Stepper): usize {
  return stepper.b;
}

export function stateOf(stepper: Stepper): usize {
  return stepper.state;
}

export function slopesOf(stepper: Stepper): usize {
  return stepper.stages.slopes;
}

export function scratchOf(stepper: Stepper): usize {
  return stepper.stages.stage;
}

export function lastSlopesOf(stepper: Stepper): usize {
  return differenceAt(stepper.predictor, 0);
}

export function historyOf(stepper: Stepper): usize {
  return changetype<usize>(stepper.predictor.history);
}

export function historyEndOf(stepper: Stepper): usize {
  return differenceAt(stepper.predictor, stepper.predictor.history.known);
}

export function isHistoryOf(stepper: Stepper, count: f64, known: f64, terms: f64): bool {
  return isHistory(stepper.predictor, count, known, terms);
}

export function trustShortcut(stepper: Stepper): void {
  stepper.stages.trustsShortcut = true;
}

export function driftsOf(stepper: Stepper): f64 {
  const shortcut = stepper.stages.shortcut;
  return stepper.stages.drifts + (shortcut ? shortcut.drifts : 0);
}
