import { type Backend, type BackendName, BACKENDS, DEFAULT_BACKEND } from './backend.js';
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

/** What the paper's scheme is put together from. */
export interface GalerkinParts {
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
}

/** Plain data, so that it can be sent to a worker thread. */
export interface SolverOptions {
  readonly tableau?: Tableau;
  readonly backend?: BackendName;
}

export function galerkinParts(options: SolverOptions): GalerkinParts {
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
  };
}
