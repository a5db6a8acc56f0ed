import { Drift } from './drift';
import { blank, reserve } from './memory';
import { createPredictor, forget, errorInTopModes, learn, predict, Predictor } from './predictor';
import { Shortcut } from './single/shortcut';
import { createStages, solveStages, Stages } from './stages';
import { addMultiple, squaredNorm } from './vectors';

@unmanaged
export class Stepper {
  stages: Stages;
  predictor: Predictor;
  /** The tableau's b. */
  b: usize;
  state: usize;
}

/** The host then writes the tableau and the state. */
export function createStepper(
  drift: Drift,
  shortcut: Shortcut | null,
  stageCount: i32,
  tolerance: f64,
  floor: f64,
): Stepper {
  const stepper = blank<Stepper>();
  stepper.stages = createStages(drift, stageCount, tolerance, floor);
  stepper.stages.shortcut = shortcut;
  stepper.predictor = createPredictor(stageCount, drift.weights, stepper.stages.bytes);
  stepper.b = reserve(stageCount * sizeof<f64>());
  stepper.state = reserve(stepper.stages.bytes);
  restart(stepper);
  return stepper;
}

export function restart(stepper: Stepper): void {
  forget(stepper.predictor);
  stepper.stages.drifts = 0;
  const shortcut = stepper.stages.shortcut;
  if (shortcut) shortcut.drifts = 0;
}

/** If the iteration fails, this returns false and has changed nothing. */
export function step(stepper: Stepper, dt: f64): bool {
  predict(stepper.predictor, dt, stepper.stages.slopes);
  if (!solveStages(stepper.stages, stepper.state, dt, errorInTopModes(stepper.predictor, dt))) return false;
  finishStep(stepper, dt);
  return true;
}

/** U += τ Σᵢ bᵢQᵢ, whoever has found the slopes. */
export function finishStep(stepper: Stepper, dt: f64): void {
  const stages = stepper.stages;
  for (let i = 0; i < stages.count; i++) {
    const weight = dt * load<f64>(stepper.b + i * sizeof<f64>());
    addMultiple(stepper.state, stepper.state, weight, stages.slopes + i * stages.bytes, stages.bytes);
  }
  learn(stepper.predictor, dt, stages.slopes);
}

/** Adds the first `count` numbers of the scratch vector to the state. */
export function kick(stepper: Stepper, count: usize): void {
  const scratch = stepper.stages.stage;
  if (count % 2 == 1) store<f64>(scratch + count * sizeof<f64>(), 0);
  addMultiple(stepper.state, stepper.state, 1, scratch, count * sizeof<f64>());
}

export function normSquared(stepper: Stepper): f64 {
  return squaredNorm(stepper.stages.drift.weights, stepper.state, stepper.stages.bytes);
}
