import type { PathRunner } from '#runs/ensemble';
import { type SavedPath, schemePaths } from '#runs/scheme-paths';
import { createSolver } from '#solver';
import { leastSlopeIn } from './least-slope.js';
import { ascending, type SimulationSetting } from './recording.js';
import { type FirstPath, historyOf, type Measure, recorder, type Seen } from './sightings.js';
import { unresolvedIn } from './spectral-tail.js';

/** The paths of the paper's scheme. */
export function simulationPaths(setting: SimulationSetting): PathRunner<Measure, FirstPath, SavedPath<Seen>> {
  const { problem, backend, outputs, snapshots } = setting;
  const leastSlope = leastSlopeIn(problem.initial);
  const isUnresolved = unresolvedIn(problem.initial);
  const record = recorder(setting);

  return schemePaths<Seen, Measure, FirstPath>(createSolver({ tableau: problem.tableau, backend }), problem, {
    stops: ascending([...outputs, ...snapshots]),
    alarm: ({ stepper }) => isUnresolved(stepper.state),
    look({ stepper }, at) {
      const { state: coefficients } = stepper;
      const normSquared = stepper.normSquared();
      return record({ coefficients, normSquared, leastSlope: () => leastSlope(coefficients) }, at);
    },
    conclude: (seen, path, alarmStep) => historyOf(setting, seen, path, alarmStep),
  });
}
