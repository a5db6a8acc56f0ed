import { Type } from '@sinclair/typebox';
import { closed } from './parts.js';

const Count = Type.Integer({ minimum: 1 });

const Shard = closed({ index: Count, count: Count });

const Block = closed({
  from: Type.Integer({ minimum: 0 }),
  count: Count,
  moments: Type.Record(Type.String(), Type.Unknown()),
  kept: Type.Array(Type.Unknown()),
});

const Pause = closed({ saved: Type.Unknown(), fraction: Type.Number() });

/** checkpoint.json, and shard-I-of-N.json: a shard is the checkpoint of a share of the paths. */
export const CheckpointFile = closed(
  {
    schemaVersion: Type.Literal(1),
    run: Type.String({ description: 'A digest of kind, version and setting.' }),
    checksum: Type.String({ description: 'A digest of the content.' }),
    content: closed({
      kind: Type.String({ description: 'The command.' }),
      version: Type.String(),
      node: Type.Optional(Type.String({ description: 'The version of Node that began the run.' })),
      shard: Type.Optional(Shard),
      finished: Type.Boolean(),
      failure: Type.Optional(Type.String({ description: 'Why the run cannot finish.' })),
      files: Type.Array(Type.String(), { description: 'The results written beside it.' }),
      digests: Type.Optional(Type.Array(Type.String(), { description: 'One for each of the files.' })),
      setting: Type.Unknown(),
      standings: Type.Array(closed({ tally: Type.Array(Block), pauses: Type.Record(Type.String(), Pause) }), {
        description: 'For each ensemble, its finished paths and those under way.',
      }),
    }),
  },
  {
    description:
      'The state of a long run. {"$float64": BASE64} is an array of little-endian doubles, ' +
      'and {"$number": TEXT} is NaN, an infinity or -0.',
  },
);

/** What --json prints with --shard. */
const ShardReceipt = closed({
  schemaVersion: Type.Literal(1),
  run: Type.String(),
  shard: Shard,
  file: Type.String(),
});

/** What --json prints with --slurm. */
const SlurmReceipt = closed({
  schemaVersion: Type.Literal(1),
  arrayJob: Type.String(),
  mergeJob: Type.String(),
  folder: Type.String(),
});

export const FORMATS = {
  checkpoint: CheckpointFile,
  'shard-receipt': ShardReceipt,
  'slurm-receipt': SlurmReceipt,
};
