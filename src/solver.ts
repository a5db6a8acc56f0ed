import { type Backend, type BackendName, BACKENDS, DEFAULT_BACKEND } from './backend.js';
import { kickLabels, labelRates } from './characteristics/equations.js';
import { labelPressure } from './characteristics/pressure.js';
import { linearisedDrift } from './drift/drift.js';
import { addNoise, CAMASSA_HOLM, fiveFieldsOf, type MultiSymplecticSystem } from './five-field/system.js';
import { brownianPath, summedFrom } from './noise/brownian.js';
import { noiseOperator } from './noise/noise-operator.js';
import { DEFAULT_METHOD, namedTableau } from './runge-kutta/methods.js';
import type { Tableau } from './runge-kutta/tableau.js';
import {
  characteristicStep,
  projectionRemainder,
  temporalRemainder,
} from './scheme/discrete-characteristic.js';
import { SPLITTINGS } from './scheme/splitting.js';

/** The parts that the scheme is put together from. Any of them can be replaced: `{ ...solver, noiseOperator }`. */
export interface Solver {
  readonly tableau: Tableau;
  readonly backend: Backend;
  readonly splittings: typeof SPLITTINGS;
  readonly brownianPath: typeof brownianPath;
  readonly summedFrom: typeof summedFrom;
  readonly noiseOperator: typeof noiseOperator;
  readonly linearisedDrift: typeof linearisedDrift;
  readonly system: MultiSymplecticSystem;
  readonly fiveFieldsOf: typeof fiveFieldsOf;
  readonly addNoiseToFiveFields: typeof addNoise;
  readonly characteristicStep: typeof characteristicStep;
  readonly projectionRemainder: typeof projectionRemainder;
  readonly temporalRemainder: typeof temporalRemainder;
  readonly labelPressure: typeof labelPressure;
  readonly labelRates: typeof labelRates;
  readonly kickLabels: typeof kickLabels;
}

/** Plain data, so that it can be sent to a worker thread. */
export interface SolverOptions {
  readonly tableau?: Tableau;
  readonly backend?: BackendName;
}

export function createSolver(options: SolverOptions = {}): Solver {
  return {
    tableau: options.tableau ?? namedTableau(DEFAULT_METHOD),
    backend: BACKENDS[options.backend ?? DEFAULT_BACKEND],
    splittings: SPLITTINGS,
    brownianPath,
    summedFrom,
    noiseOperator,
    linearisedDrift,
    system: CAMASSA_HOLM,
    fiveFieldsOf,
    addNoiseToFiveFields: addNoise,
    characteristicStep,
    projectionRemainder,
    temporalRemainder,
    labelPressure,
    labelRates,
    kickLabels,
  };
}
