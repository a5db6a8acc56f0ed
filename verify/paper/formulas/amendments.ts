// TRANSITIONAL: for certificates/certify.ts.
import { FORMULARY } from '#spec/formulas/index';
import * as engine from '../engine/amendments.js';

export const readAmendments = (file: string): Readonly<Record<string, string>> =>
  engine.readAmendments(file, FORMULARY);
