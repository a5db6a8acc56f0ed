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
  /** A hash of the equation that an outside solver is held to, unless that is the paper's. */
  equationDigest: Type.Optional(Text),
});

/** The rest of a run for the equation of a claims file. `state` and `end` are those of the field numbered `field`. */
const StatedRun = closed({
  fields: Type.Array(Series, { minItems: 1 }),
  field: Type.Integer({ minimum: 0 }),
  parameters: Type.Record(Text, Type.Number()),
  functions: Type.Record(Text, Series),
  brownian: Type.Optional(Type.Array(Numbers)),
});

const PinnedTrajectory = closed({
  name: Text,
  request: closed({
    ...Type.Omit(AdvanceRequest, ['id', 'op']).properties,
    stated: Type.Optional(StatedRun),
  }),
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
