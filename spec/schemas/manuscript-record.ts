// What wavecheck remembers of a manuscript: fingerprints, numbers and places, and none of its text.
import { type Static, Type } from '@sinclair/typebox';
import { closed } from './parts.js';

const Text = Type.String();
const Texts = Type.Array(Text);

/** The relation between two members of a chain was read in a passage's notation, and the reading was confirmed. */
const Tie = closed({
  from: Type.Integer(),
  to: Type.Integer(),
  passage: Type.Integer(),
  /** A fingerprint of what the reading takes in. If a change leaves it alone, the reading has not seen the change. */
  reading: Text,
  /** The formula that says the same. Without one, the reading was proved from the paper's equation. */
  formula: Type.Optional(Text),
  /** Which of that formula's relations it is, if "and" or "=>" joins several. */
  part: Type.Optional(Type.Integer()),
});

/** What stands between two commas of a display or of a formula in running text. */
const Clause = closed({
  line: Type.Integer(),
  place: Text,
  number: Type.Optional(Text),
  fingerprint: Text,
  /** The fingerprints of what its relation signs separate, and those signs. */
  members: Texts,
  relations: Texts,
  /** For each of its lines, the number of tokens and their fingerprint. */
  lines: Type.Array(Type.Tuple([Type.Integer(), Text])),
  /** It is a name within a sentence, and asserts nothing. */
  isMention: Type.Boolean(),
  formulas: Texts,
  findings: Texts,
  ties: Type.Array(Tie),
});

export const ManuscriptRecord = closed({
  schemaVersion: Type.Literal(1),
  /** The equation numbers that the text types out, in order. */
  typedNumbers: Texts,
  clauses: Type.Array(Clause),
});

export type Tie = Static<typeof Tie>;
export type RecordedClause = Static<typeof Clause>;
export type ManuscriptRecord = Static<typeof ManuscriptRecord>;
