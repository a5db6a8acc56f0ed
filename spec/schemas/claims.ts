import { type Static, Type } from '@sinclair/typebox';
import { closed, oneOf } from './parts.js';
import { Provenance } from './report.js';

const Text = Type.String();

export const FATES = ['refuted', 'same', 'weaker', 'assumed', 'stronger', 'survived', 'no-answer'] as const;

const Mutant = closed({
  text: Text,
  fate: oneOf(FATES),
  /** The first check that refuted it, or one that gave no answer. */
  check: Type.Optional(Text),
  /** Of one that is `assumed`: it is infinite or not a number on some data, so it can be neither refuted nor confirmed. */
  hasNoValue: Type.Optional(Type.Literal(true)),
});

/** What `wavecheck faults --claims` writes: each formula with one sign, coefficient or exponent changed. */
export const ClaimMatrix = closed({
  schemaVersion: Type.Literal(1),
  /** How many mutants there are, of which a sample may have been tried. */
  population: Type.Integer(),
  formulas: Type.Array(
    closed({
      id: Text,
      text: Text,
      role: Text,
      /** Why a stronger form may be true as well. */
      notSharp: Type.Optional(Text),
      mutants: Type.Array(Mutant),
    }),
  ),
  provenance: Provenance,
});

export type Fate = (typeof FATES)[number];
export type Mutant = Static<typeof Mutant>;
export type ClaimMatrix = Static<typeof ClaimMatrix>;

export const FORMATS = { 'claim-matrix': ClaimMatrix };
