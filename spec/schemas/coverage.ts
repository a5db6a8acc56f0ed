import { type Static, Type } from '@sinclair/typebox';
import { SOURCE } from './formulas.js';
import { closed } from './parts.js';
import { Provenance, Verdict } from './report.js';

const Equation = closed({
  place: Type.String(),
  /** Its label in the paper's TeX source. */
  label: Type.Optional(Type.String()),
  tex: Type.String(),
  /** The formulas that `tex` shows, in order. */
  formulas: Type.Optional(Type.Array(closed({ id: Type.String(), ...SOURCE }))),
  statement: Type.String(),
  /** A check without a verdict was not part of this run. */
  checks: Type.Array(closed({ id: Type.String(), verdict: Type.Optional(Verdict) })),
  /** Prose: why no check covers it. */
  reason: Type.Optional(Type.String()),
});

/** The paper's equations, each with the checks that cover it. */
export const Coverage = closed({
  schemaVersion: Type.Literal(1),
  equations: Type.Array(Equation),
  provenance: Provenance,
});

export type Equation = Static<typeof Equation>;
export type Coverage = Static<typeof Coverage>;

export const FORMATS = { coverage: Coverage };
