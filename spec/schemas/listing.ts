import { type Static, Type } from '@sinclair/typebox';
import { closed } from './parts.js';
import { Kind } from './report.js';

const Text = Type.String();

/** What `wavecheck list --json` prints. */
export const Listing = closed({
  schemaVersion: Type.Literal(1),
  statements: Type.Array(
    closed({
      id: Text,
      title: Text,
      place: Text,
      /** `blackBox` marks the checks that run with --solver. */
      checks: Type.Array(closed({ id: Text, kind: Kind, title: Text, blackBox: Type.Boolean() })),
    }),
  ),
});

export type Listing = Static<typeof Listing>;

export const FORMATS = { listing: Listing };
