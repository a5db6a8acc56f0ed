import { type Static, Type } from '@sinclair/typebox';
import { closed, Numbers, oneOf, Series } from './parts.js';
import { AdvanceRequest } from './protocol.js';
import { Profile, Verdict } from './report.js';

const Text = Type.String();

/** What must be the same for two runs to be comparable. The seed, back end, threads and Node may differ. */
const Subject = closed({
  profile: Profile,
  /** "built-in" or "outside" */
  solver: Text,
  method: Text,
  methodDigest: Text,
  /** A hash of the problem, or "none". */
  problemDigest: Text,
});

const PinnedTrajectory = closed({
  name: Text,
  request: Type.Omit(AdvanceRequest, ['id', 'op']),
  end: Series,
});

/** Named lists of numbers. Each number may move by `within`, and `form` is a hash of the parts that are not numbers. */
const Readings = Type.Record(
  Text,
  closed({ values: Numbers, within: Type.Number(), form: Type.Optional(Text) }),
);

const PinnedOutput = closed({
  name: Text,
  /** "stream" marks the first random draws of a seed, and "seeded" an output that depends on such draws. */
  randomness: oneOf(['none', 'seeded', 'stream']),
  request: Type.Record(Text, Type.Unknown()),
  readings: Readings,
});

export const Baseline = closed({
  schemaVersion: Type.Literal(1),
  subject: Subject,
  statements: Type.Array(
    closed({
      id: Text,
      verdict: Verdict,
      checks: Type.Array(closed({ id: Text, verdict: Verdict, residuals: Type.Record(Text, Type.Number()) })),
    }),
    { minItems: 1 },
  ),
  trajectories: Type.Array(PinnedTrajectory),
  outputs: Type.Optional(Type.Array(PinnedOutput)),
});

export type Baseline = Static<typeof Baseline>;
export type Subject = Static<typeof Subject>;
export type PinnedTrajectory = Static<typeof PinnedTrajectory>;
export type PinnedOutput = Static<typeof PinnedOutput>;
export type Readings = Static<typeof Readings>;

export const FORMATS = { baseline: Baseline };
