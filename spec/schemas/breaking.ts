import { type Static, Type } from '@sinclair/typebox';
import { closed } from './parts.js';
import { ProblemDefinition } from './problem.js';

const Fate = Type.Union([
  closed({ broke: Type.Literal(false) }, { description: 'The path survives to endTime.' }),
  closed({
    broke: Type.Literal(true),
    time: Type.Number(),
    position: Type.Number({ description: 'From origin up to origin + length.' }),
    timeError: Type.Number({
      description:
        'How far the time moved when the labels and the steps were last doubled, on the same noise.',
    }),
  }),
]);

export const Breaking = closed({
  schemaVersion: Type.Literal(1),
  paths: Type.Array(Fate),
  probability: closed(
    { estimate: Type.Number(), lower: Type.Number(), upper: Type.Number(), confidence: Type.Number() },
    { description: 'Of breaking by endTime, with the exact binomial interval. Without noise it is certain.' },
  ),
  endTime: Type.Number(),
  seed: Type.Integer(),
  tolerance: Type.Number({ description: 'The relative error of the time that was aimed at.' }),
  warnings: Type.Array(Type.String()),
  version: Type.String(),
  problem: ProblemDefinition,
});

export type Breaking = Static<typeof Breaking>;
export type Fate = Static<typeof Fate>;

export const FORMATS = { breaking: Breaking };
