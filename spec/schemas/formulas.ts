import { type Static, Type } from '@sinclair/typebox';
import { closed, oneOf } from './parts.js';

const Text = Type.String();

/** Where a formula comes from. Listings of the first release lack these. */
export const SOURCE = {
  /** An equation number such as "(2.12)", or a passage such as "proof of Theorem 2.1". */
  place: Type.Optional(Text),
  origin: Type.Optional(oneOf(['paper', 'altered', 'ours'])),
  /** How an altered formula differs from the paper's, and why. */
  reason: Type.Optional(Text),
};

const ListedFormula = closed({
  id: Text,
  text: Text,
  ...SOURCE,
  role: oneOf(['identity', 'inequality', 'definition', 'hypothesis']),
  /** Those whose checks read it. */
  statements: Type.Array(Text),
  /** False only for a formula that no check reads. */
  checked: Type.Boolean(),
  checks: Type.Array(Text),
  tex: Text,
  /** The paper's text, where `text` is an amendment. */
  amends: Type.Optional(Text),
});

/** What `wavecheck list --formulas --json` prints. */
export const FormulaListing = closed({ schemaVersion: Type.Literal(1), formulas: Type.Array(ListedFormula) });

/** What `--amend` reads: a new text for each id. */
export const Amendments = Type.Record(Text, Text);

export type ListedFormula = Static<typeof ListedFormula>;
export type FormulaListing = Static<typeof FormulaListing>;

export const FORMATS = { formulas: FormulaListing, amendments: Amendments };
