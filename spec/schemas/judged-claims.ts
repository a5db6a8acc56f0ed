// What `wavecheck check` finds.
import { type Static, Type } from '@sinclair/typebox';
import { closed, oneOf, Series } from './parts.js';
import { Plot } from './plot.js';
import { Working } from './report.js';
import { Shown } from './stated-equation.js';

export { Shown, StatedEquation } from './stated-equation.js';

const Text = Type.String();
const NumbersByName = Type.Record(Text, Type.Number());
const SeriesByName = Type.Record(Text, Series);

/** Everything that a claim is evaluated on. */
export const Datum = closed({
  length: Type.Number({ exclusiveMinimum: 0 }),
  parameters: NumbersByName,
  /** A value for each white noise. A claim has to hold whatever it is. */
  noise: NumbersByName,
  functions: SeriesByName,
  /** The outcomes that E averages over. Outside E the fields are those of the first. */
  states: Type.Array(closed({ weight: Type.Number({ exclusiveMinimum: 0 }), fields: SeriesByName }), {
    minItems: 1,
  }),
});

const Counterexample = closed({
  datum: Datum,
  /** The datum in words: "L = 2π, α = 2, u = 1 + cos(2πx/L)". */
  description: Text,
  /** The two sides, at the point x if they are fields. */
  left: Type.Number(),
  right: Type.Number(),
  x: Type.Optional(Type.Number()),
  /** How far the computed difference of the sides may be from the true one. */
  error: Type.Number(),
  plots: Type.Array(Plot),
});

const Proof = closed({
  /** One for each equation that the claim asserts, with its time derivatives taken by the chain rule. */
  workings: Type.Array(Working),
  /** In TeX: what the symbols that the workings bring in stand for. */
  where: Type.Array(Text),
  /** Whole sentences: the rules that were used, and what was taken from the assumptions. */
  notes: Type.Array(Text),
});

export const STATUSES = ['proved', 'holds', 'refuted', 'undecided'] as const;

export const JudgedClaim = closed({
  name: Text,
  ...Shown.properties,
  status: oneOf(STATUSES),
  /** Whole sentences that give the evidence, or say why there is no verdict. */
  reason: Text,
  proof: Type.Optional(Proof),
  /** The data that it was evaluated on. */
  tried: Type.Optional(closed({ count: Type.Integer(), description: Text })),
  /** Of an identity that holds: a mistake of this share of its terms would have been seen. */
  resolution: Type.Optional(Type.Number()),
  counterexample: Type.Optional(Counterexample),
  /** Of a refuted identity: its left side less its right. */
  leftOver: Type.Optional(Shown),
  /** A claim near this one that was judged and is true. */
  repair: Type.Optional(Text),
  repairTex: Type.Optional(Text),
  repairStatus: Type.Optional(oneOf(['proved', 'holds'])),
  /** Of an inequality: the greatest ratio of its lesser side to its greater that was found. */
  bestFactor: Type.Optional(Type.Number()),
  /** The number in front of one of its sides, as it would have to be to meet that ratio. */
  bestConstant: Type.Optional(Type.Number()),
  seconds: Type.Number(),
});

export type Datum = Static<typeof Datum>;
export type JudgedClaim = Static<typeof JudgedClaim>;
