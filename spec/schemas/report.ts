// A string is plain text unless it is marked as prose, which has TeX between $…$ or $$…$$ and never holds users' text.
import { type Static, Type } from '@sinclair/typebox';
import { StatedEquation } from './stated-equation.js';
import { closed, oneOf } from './parts.js';
import { Plot } from './plot.js';

const Text = Type.String();
const Prose = Type.String({ description: 'Prose with TeX between $…$ or $$…$$' });
const Texts = Type.Array(Text);

export const KINDS = ['exact', 'round-off', 'rate', 'statistical', 'observed'] as const;
export const Kind = oneOf(KINDS);
/** How serious a finding is, from the most to the least. */
export const WEIGHTS = ['error', 'gap', 'remark'] as const;
const Weight = oneOf(WEIGHTS);
export const Verdict = oneOf(['pass', 'fail', 'inconclusive', 'not-applicable']);
export const Profile = oneOf(['quick', 'standard']);

/** JSON would write what is not finite as null, and null <= 1e-12 is true, so it is spelled out. */
const Measured = Type.Union([Type.Number(), oneOf(['NaN', 'Infinity', '-Infinity'])]);

const Bound = closed({
  atLeast: Type.Optional(Measured),
  atMost: Type.Optional(Measured),
  reason: Text,
  /** The chance that a correct solver falls outside. */
  falseAlarmRate: Type.Optional(Type.Number()),
});

const MeasurementResult = closed({
  quantity: Text,
  value: Measured,
  bound: Bound,
  samples: Type.Integer(),
  holds: Type.Boolean(),
  /** The smallest effect that a statistical test would see. */
  detects: Type.Optional(Text),
  /** The smallest failing case, or what a failed proof left over. */
  counterexample: Type.Optional(Type.Unknown()),
  /** What is probably wrong, if it does not hold. */
  diagnosis: Type.Optional(Text),
});

const Tex = Type.String({ description: 'TeX without dollar signs' });

const ControlResult = closed({
  wrong: Text,
  /** `wrong` typeset, if it is a formula. */
  tex: Type.Optional(Tex),
  value: Measured,
  bound: Bound,
  rejected: Type.Boolean(),
});

/** One line of a proof, worked out for some values of its indices. */
export const Working = closed({
  place: Text,
  formula: Tex,
  cases: Type.Array(
    closed({
      indices: Text,
      /** Each term of the side, and what it expands to. */
      left: Type.Array(Tex),
      right: Type.Array(Tex),
      timesDenominators: Type.Boolean(),
      /** The coefficients that each product has on either side. */
      ledger: Type.Array(closed({ term: Tex, left: Tex, right: Tex, leftOver: Tex })),
      rowsLeftOut: Type.Integer(),
    }),
  ),
  casesLeftOut: Type.Integer(),
});

const Table = closed({
  title: Text,
  columns: Texts,
  rows: Type.Array(Type.Array(Type.Union([Type.Number(), Text]))),
});

export const Finding = closed({
  id: Text,
  /** What it is cited by. */
  number: Type.Integer(),
  /** Absent means a remark. */
  weight: Type.Optional(Weight),
  /** Its place among the major points, which lead. A finding without a rank is a minor point. */
  rank: Type.Optional(Type.Integer()),
  title: Text,
  place: Text,
  description: Prose,
  consequence: Prose,
  /** The statements on whose pages it appears. */
  statements: Texts,
  /** The ids of the formulas that it is about. */
  formulas: Type.Optional(Texts),
  /** For each statement that needs one because of it, the correction. */
  corrects: Type.Optional(Type.Record(Text, Text)),
  /** For each statement that it leaves in doubt, the reason. */
  doubts: Type.Optional(Type.Record(Text, Text)),
  /** How the letter puts it. In `evidence`, «words» stands for the first value whose quantity has those words. */
  letter: Type.Optional(closed({ point: Prose, evidence: Type.Optional(Prose), remedy: Prose })),
  /** Present if its passage has changed, so that it may no longer apply. Says what has changed. */
  changed: Type.Optional(Text),
  evidence: Type.Array(closed({ quantity: Text, value: Measured, check: Text })),
});

/** What became of a formula that differs from the paper's. */
const ChangeStatus = oneOf(['holds', 'refuted', 'not-judged']);

export const CheckResult = closed({
  /** statement/name */
  id: Text,
  title: Text,
  kind: Kind,
  claim: Prose,
  verdict: Verdict,
  /** Why the verdict is not `pass`. */
  explanation: Type.Optional(Text),
  /** Set when a hypothesis of the statement itself turned out not to hold. */
  failedHypothesis: Type.Optional(Text),
  measurements: Type.Array(MeasurementResult),
  controls: Type.Array(ControlResult),
  workings: Type.Optional(Type.Array(Working)),
  inputs: Type.Record(Text, Type.Union([Type.Number(), Text])),
  notes: Texts,
  plots: Type.Array(Plot),
  tables: Type.Array(Table),
  findings: Type.Array(Finding),
  /** The amended formulas that it met, and what it made of each. */
  amendments: Type.Optional(
    Type.Array(closed({ formula: Text, status: ChangeStatus, reason: Type.Optional(Text) })),
  ),
  /** How many parts of the built-in solver it uses. Of several failures, the one that uses fewest is shown first. */
  depth: Type.Optional(Type.Integer()),
  source: Text,
  command: Text,
  seconds: Type.Number(),
});

export const Provenance = closed({
  version: Text,
  commit: Type.Optional(Text),
  node: Text,
  machine: Text,
  startedAt: Text,
  backend: Text,
  seed: Type.Integer(),
  profile: Profile,
  method: Text,
  /** A hash of the tableau's entries. */
  methodDigest: Text,
  problem: Type.Optional(closed({ file: Text, digest: Text })),
  /** The command of an outside solver. */
  solver: Type.Optional(Text),
  /** The claims file whose equation that solver is held to, and the equation as it was read. */
  equation: Type.Optional(closed({ file: Text, digest: Text, stated: StatedEquation })),
  /** A deliberately planted fault. */
  fault: Type.Optional(Text),
  /** The texts that were judged in place of the paper's, by their ids. */
  amended: Type.Optional(closed({ file: Text, formulas: Type.Record(Text, Text) })),
  command: Text,
});

/** Where a statement of the paper stands. Absent if the run judged a solver or a planted fault, and not the paper. */
const Assessment = closed({
  standing: Type.Optional(oneOf(['as-printed', 'after-correction', 'in-doubt'])),
  /** True if it is in doubt only because this run could not settle it. */
  unsettled: Type.Optional(Type.Boolean()),
  /** What puts it in doubt. */
  doubts: Type.Optional(Texts),
  corrections: Type.Optional(Texts),
  /** What its standing takes for granted. */
  provisos: Type.Optional(Texts),
});

export const StatementReport = closed({
  schemaVersion: Type.Literal(1),
  id: Text,
  title: Text,
  /** What the paper calls it, such as "Proposition 3.1". */
  place: Text,
  claim: Prose,
  /** `holds` is absent where the run cannot decide it. */
  hypotheses: Type.Array(closed({ text: Prose, holds: Type.Optional(Type.Boolean()) })),
  dependsOn: Texts,
  notChecked: Type.Array(Prose),
  verdict: Verdict,
  ...Assessment.properties,
  explanation: Type.Optional(Text),
  /** The statement's checks that this run was told to leave out. */
  skipped: Texts,
  checks: Type.Array(CheckResult),
  findings: Type.Array(Finding),
  command: Text,
  provenance: Provenance,
});

/** What a grid solver says of itself, beside what was measured. */
const Claim = closed({
  check: Text,
  subject: Text,
  claimed: Text,
  measured: Text,
  /** Of an order, with its interval where there is one. */
  estimate: Type.Optional(Type.Number()),
  lower: Type.Optional(Type.Number()),
  upper: Type.Optional(Type.Number()),
  verdict: Verdict,
});

/** A change to the mathematics since the version of the paper that wavecheck knows. */
const Change = closed({
  line: Type.Integer(),
  place: Text,
  /** The ids of the formulas that it changes. */
  formulas: Texts,
  status: ChangeStatus,
  /** The manuscript's TeX, which is users' text. */
  written: Type.Optional(Text),
  /** How that was read, in the language of formulas. */
  read: Type.Optional(Text),
  /** The counterexample in words, or why it was not judged. The letter quotes it. */
  reason: Type.Optional(Text),
  /** The ids of findings about its passage, besides those that name one of its formulas. */
  findings: Type.Optional(Texts),
});

const Manuscript = closed({
  changes: Type.Array(Change),
  references: Type.Array(closed({ line: Type.Integer(), problem: Text })),
});

export const Summary = closed({
  schemaVersion: Type.Literal(1),
  verdict: Verdict,
  /** False if only some statements or checks were asked for. */
  complete: Type.Boolean(),
  statements: Type.Array(
    closed({
      id: Text,
      verdict: Verdict,
      ...Assessment.properties,
      title: Text,
      place: Text,
      kinds: Type.Array(Kind),
      dependsOn: Texts,
    }),
  ),
  findings: Type.Array(Finding),
  /** The sum over all statistical tests: a bound on the chance that a correct solver fails this run. */
  falseAlarmRate: Type.Number(),
  /** Present for a solver in the grid protocol. */
  claims: Type.Optional(Type.Array(Claim)),
  /** Present if an outside solver fails as the paper's scheme but solves the equation: the evidence, and what to do. */
  otherScheme: Type.Optional(Text),
  /** Present if a revised manuscript was judged. */
  manuscript: Type.Optional(Manuscript),
  baseline: Type.Optional(
    closed({ file: Text, regressions: Type.Array(closed({ where: Text, change: Text })) }),
  ),
  seconds: Type.Number(),
  provenance: Provenance,
});

export const FaultMatrix = closed({
  schemaVersion: Type.Literal(1),
  /** The checks that were run against the faults. */
  checks: Texts,
  faults: Type.Array(
    closed({
      name: Text,
      description: Text,
      /** The checks that failed. */
      caughtBy: Texts,
      /** The checks that gave no answer. They do not count as a catch. */
      inconclusive: Texts,
    }),
  ),
  provenance: Provenance,
});

export type Kind = Static<typeof Kind>;
export type Weight = Static<typeof Weight>;
export type Verdict = Static<typeof Verdict>;
export type Profile = Static<typeof Profile>;
export type Measured = Static<typeof Measured>;
export type BoundResult = Static<typeof Bound>;
export type MeasurementResult = Static<typeof MeasurementResult>;
export type ControlResult = Static<typeof ControlResult>;
export type Working = Static<typeof Working>;
export type Table = Static<typeof Table>;
export type Finding = Static<typeof Finding>;
export type CheckResult = Static<typeof CheckResult>;
export type Provenance = Static<typeof Provenance>;
export type StatementReport = Static<typeof StatementReport>;
export type Assessment = Static<typeof Assessment>;
export type Manuscript = Static<typeof Manuscript>;
export type Claim = Static<typeof Claim>;
export type Summary = Static<typeof Summary>;
export type FaultMatrix = Static<typeof FaultMatrix>;

/** The formats defined here, by the name of their file in this folder. */
export const FORMATS = { 'statement-report': StatementReport, summary: Summary, 'fault-matrix': FaultMatrix };
