// What `wavecheck check` prints and saves.
import { type Static, Type } from '@sinclair/typebox';
import { Datum, JudgedClaim, StatedEquation } from './judged-claims.js';
import { closed, oneOf } from './parts.js';
import { Provenance } from './report.js';

const Text = Type.String();

const ReportedClaim = closed({
  ...JudgedClaim.properties,
  /** The file and the line. */
  place: Text,
  /** The name of the file, beside the report, that holds its counterexample. */
  savedAs: Type.Optional(Text),
  /** The command that repeats its verdict, if the claims came from a file. */
  repeat: Type.Optional(Text),
});

export const CheckReport = closed({
  schemaVersion: Type.Literal(1),
  /** Tells the outputs of this claims file from those of another in the same folder. */
  fileId: Text,
  verdict: oneOf(['pass', 'fail', 'inconclusive']),
  file: Type.Optional(Text),
  title: Text,
  /** The file of the only datum that was tried. */
  on: Type.Optional(Text),
  equation: StatedEquation,
  claims: Type.Array(ReportedClaim),
  /** The names of the claims that were not asked for. */
  skipped: Type.Array(Text),
  provenance: Type.Partial(
    Type.Pick(Provenance, ['version', 'node', 'startedAt', 'seed', 'profile', 'command']),
  ),
});

/** What `--on` reads. All but the version and the datum is there for the reader. */
export const SavedCounterexample = closed({
  schemaVersion: Type.Literal(1),
  fileId: Type.Optional(Text),
  claim: Type.Optional(Text),
  text: Type.Optional(Text),
  description: Type.Optional(Text),
  datum: Datum,
});

export type ReportedClaim = Static<typeof ReportedClaim>;
export type CheckReport = Static<typeof CheckReport>;
export type SavedCounterexample = Static<typeof SavedCounterexample>;

export const FORMATS = { 'check-report': CheckReport, counterexample: SavedCounterexample };
