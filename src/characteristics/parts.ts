import type { GalerkinParts } from '#galerkin';
import { kickLabels, labelRates } from './equations.js';
import { labelPressure } from './pressure.js';

export const LABEL_PARTS = { labelPressure, labelRates, kickLabels } as const;

/** A path along characteristics shares its noise and splitting with the paper's scheme. */
export type PathParts = GalerkinParts & typeof LABEL_PARTS;
