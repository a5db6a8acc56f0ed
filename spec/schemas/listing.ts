import { type Static, Type } from '@sinclair/typebox';
import { closed } from './parts.js';
import { Kind } from './report.js';

const Text = Type.String();

const Statements = Type.Array(
  closed({
    id: Text,
    title: Text,
    place: Text,
    /** `blackBox` marks the checks that run with --solver. */
    checks: Type.Array(closed({ id: Text, kind: Kind, title: Text, blackBox: Type.Boolean() })),
  }),
);

/** What `wavecheck list --json` prints. */
export const Listing = closed({
  schemaVersion: Type.Literal(1),
  statements: Statements,
  /** What a solver in the grid protocol is held to. */
  gridStatements: Type.Optional(Statements),
});

export type Listing = Static<typeof Listing>;

export const FORMATS = { listing: Listing };
