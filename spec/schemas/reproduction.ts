// What `wavecheck reproduce` writes. Only the record of the run depends on where and when it ran.
import { type Static, Type } from '@sinclair/typebox';
import { closed, Numbers, oneOf } from './parts.js';
import { CheckResult, Provenance, Verdict } from './report.js';

export const FIGURE_IDS = ['fig-4.1', 'fig-4.2', 'fig-4.3', 'fig-4.4'] as const;
const FigureId = oneOf(FIGURE_IDS);

const Comparison = closed({
  quantity: Type.String(),
  /** ε */
  amplitude: Type.Number(),
  value: Type.Number(),
  /** Over paths. Absent for a single path. */
  standardError: Type.Optional(Type.Number()),
  paths: Type.Integer(),
  published: Type.Number(),
  /** From our variance and the paper's number of paths. Absent, like `score`, where the two are not compared. */
  publishedError: Type.Optional(Type.Number()),
  /** The difference in units of its standard error. */
  score: Type.Optional(Type.Number()),
});

const FigureSummary = closed({
  id: FigureId,
  title: Type.String(),
  verdict: Verdict,
  /** Why the verdict is not `pass`. */
  explanation: Type.Optional(Type.String()),
  size: closed({
    modes: Type.Integer(),
    dt: Type.Number(),
    endTime: Type.Number(),
    amplitudes: Numbers,
    paths: Type.Integer(),
  }),
  /** How the size differs from the paper's. */
  departures: Type.Array(Type.String()),
  comparisons: Type.Array(Comparison),
});

/** reproduction.json, which --json prints too. */
export const Reproduction = closed({
  schemaVersion: Type.Literal(1),
  verdict: Verdict,
  /** Whether every figure here has the paper's own size. */
  paperSize: Type.Boolean(),
  version: Type.String(),
  seed: Type.Integer(),
  method: Type.String(),
  backend: Type.String(),
  figures: Type.Array(FigureSummary),
});

/** fig-4.N.json: all the measurements, tables and plotted numbers of one figure. */
export const FigureReport = closed({
  schemaVersion: Type.Literal(1),
  ...FigureSummary.properties,
  ...Type.Omit(CheckResult, ['id', 'seconds']).properties,
});

/** run.json */
export const RunRecord = closed({
  schemaVersion: Type.Literal(1),
  /** Of the process that began the run. */
  provenance: Type.Omit(Provenance, ['profile']),
  /** From the first path's start to the last one's end, with any interruptions. */
  elapsedSeconds: Type.Number(),
  /** The time that each figure's paths took, summed over all threads and shards. */
  threadSeconds: Type.Record(Type.String(), Type.Number()),
});

export type FigureId = Static<typeof FigureId>;
export type Comparison = Static<typeof Comparison>;
export type FigureSummary = Static<typeof FigureSummary>;
export type Reproduction = Static<typeof Reproduction>;
export type FigureReport = Static<typeof FigureReport>;
export type RunRecord = Static<typeof RunRecord>;

export const FORMATS = {
  reproduction: Reproduction,
  'reproduction-figure': FigureReport,
  'reproduction-run': RunRecord,
};
