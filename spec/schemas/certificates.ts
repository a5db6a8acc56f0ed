import { type Static, Type } from '@sinclair/typebox';
import { closed, oneOf } from './parts.js';

const Text = Type.String();
const Texts = Type.Array(Text);

const identification = {
  name: Text,
  /** The id of the paper's statement that it belongs to. */
  statement: Text,
  file: Text,
  /** A hash of that file and of all that it imports from the project. */
  digest: Text,
};

/** Of an accepted theorem. Coq finds it `routine` if it only rearranges what it assumes. An `example` meets hypotheses. */
const kind = Type.Optional(oneOf(['content', 'routine', 'example']));

const Formulas = Type.Array(closed({ id: Text, tex: Text }));

const Judged = closed({
  ...identification,
  accepted: Type.Boolean(),
  /** `unchecked`: Coq is missing, or it stopped at something that comes before. */
  outcome: oneOf(['accepted', 'refused', 'unchecked']),
  kind,
  /** All that the theorems of its file rest on. */
  axioms: Texts,
  /** Why it was refused. */
  reason: Type.Optional(Text),
});

/** What `wavecheck certify` found. reports/recorded/certificate.json is one. */
export const Certificate = closed({
  schemaVersion: Type.Literal(1),
  /** Its version. Absent if it is missing. */
  coq: Type.Optional(Text),
  startedAt: Text,
  /** The formulas that were not the paper's. */
  amended: Texts,
  theorems: Type.Array(Judged),
  audit: Type.Optional(
    closed({
      /** Whether coqchk accepted the compiled project too. */
      rechecked: Type.Boolean(),
      wrongVariants: Type.Array(closed({ file: Text, wrong: Text, refused: Type.Boolean() })),
    }),
  ),
});

const Compared = closed({
  ...identification,
  /** `unchanged`: Coq accepted these very sources when the record was made. */
  standing: oneOf(['unchanged', 'stale']),
  kind,
  /** As recorded. Empty if stale. */
  axioms: Texts,
  /** The exact check that it is generated from. Absent if it is written by hand. */
  check: Type.Optional(Text),
  about: Text,
  /** The statement in Coq. */
  text: Text,
  /** The formulas that it is made of, and their TeX. */
  formulas: Formulas,
  /** All that it assumes. `text` is a hypothesis in Coq that cites no formula, and `laws` names one of the files of laws. */
  assumptions: Type.Optional(
    Type.Array(
      closed({ words: Text, formulas: Formulas, text: Type.Optional(Text), laws: Type.Optional(Text) }),
    ),
  ),
});

/** What `wavecheck verify` found, without Coq, by comparing today's sources with the record. */
export const CertificateComparison = closed({
  schemaVersion: Type.Literal(1),
  record: Type.Optional(closed({ coq: Text, startedAt: Text })),
  /** Of the files written by hand: how far each goes, and the definitions that its theorems use. */
  files: Type.Array(closed({ file: Text, scope: Text, definitions: Texts })),
  /** The files whose laws the theorems assume. */
  laws: Type.Optional(Type.Array(closed({ file: Text, source: Text }))),
  theorems: Type.Array(Compared),
});

export type Certificate = Static<typeof Certificate>;
export type JudgedTheorem = Static<typeof Judged>;
export type CertificateComparison = Static<typeof CertificateComparison>;
export type ComparedTheorem = Static<typeof Compared>;

/** The formats defined here, by the name of their file in this folder. */
export const FORMATS = { certificate: Certificate, 'certificate-comparison': CertificateComparison };
