// TRANSITIONAL: for test/spec/formulas.test.ts.
import * as engine from '../engine/formula-listing.js';
import { PAPER } from '../index.js';

export const formulaListing = engine.formulaListing.bind(undefined, PAPER);
