// Runs with chosen outcomes, put together by the real runner.
import { NoAnswerError } from '#errors';
import { assembleRun, atMost, NotApplicable, type Outcome, runCheck, statementReport } from '#harness';
import { PAPER } from '#paper';
import { grouped, partsOf } from '#report/results';
import { OWN_STATEMENTS } from '#self/own-statements';
import { aliasingGrid } from '#spec/findings/experiments';
import type { Plot } from '#spec/schemas/plot';
import type { CheckResult, FaultMatrix, Provenance } from '#spec/schemas/report';
import { quick } from './checks.js';

/** Means something to HTML, XML, Markdown, a spreadsheet and a terminal. */
export const HOSTILE =
  '=1+1 <img src=x onerror="alert(1)"> ]]> --> & | ``` $x$ [a](http://b.c) @d \x1b[31m\0\ud800\u202e';

export const PROVENANCE: Provenance = {
  version: '1.2.3',
  commit: 'abcdef',
  node: '20.20.0',
  machine: 'a machine',
  startedAt: '2026-01-31T09:05:00.000Z',
  backend: 'reference',
  seed: 7,
  profile: 'quick',
  method: 'midpoint',
  methodDigest: '0123',
  command: 'wavecheck verify --seed 7',
};

export const PLOT: Plot = {
  title: 'Error',
  x: { label: 'step', log: true },
  y: { label: 'error', log: true },
  curves: [{ label: 'measured', x: [1, 10, 100], y: [1, 0.1, 0.01] }],
};

const bound = atMost(1e-12, 'round-off');

function result(id: string, run: () => Partial<Outcome>) {
  const origin = { id, source: `verify/paper/statements/${id}.ts`, command: `wavecheck verify ${id}` };
  const sound = {
    inputs: { N: 16 },
    measurements: [{ quantity: 'residual', value: 1e-14, bound, samples: 5 }],
    controls: [{ wrong: 'a wrong sign', value: 0.5, bound }],
  };
  const check = { title: `Title of ${id}`, kind: 'round-off', claim: 'So $a = b$.' } as const;
  return runCheck(origin, { ...check, run: () => ({ ...sound, ...run() }) }, undefined);
}

export const passing = (id: string, outcome: Partial<Outcome> = {}) => result(id, () => outcome);

export const illustrated = (id: string, text = 'a note') =>
  passing(id, {
    inputs: { [text]: text },
    notes: [text],
    plots: [{ ...PLOT, title: text, curves: [{ ...PLOT.curves[0], label: text }] }],
    tables: [{ title: text, columns: ['N', text], rows: [[16, text]] }],
    findings: [{ finding: aliasingGrid, evidence: { 'on 341 points': 0.004 } }],
  });

export const failing = (
  id: string,
  counterexample: unknown = { modes: 3 },
  diagnosis = 'The products are aliased.',
) =>
  passing(id, {
    measurements: [{ quantity: 'residual', value: 0.25, bound, samples: 5, counterexample, diagnosis }],
  });

const throwing = (id: string, error: Error) =>
  result(id, () => {
    throw error;
  });

export const unanswered = (id: string, why = 'The solver hung.') => throwing(id, new NoAnswerError(why));
export const inapplicable = (id: string, why = 'there is no noise') => throwing(id, new NotApplicable(why));

export async function sampleRun(
  checks: Promise<CheckResult>[],
  changes: Partial<Provenance> = {},
  complete = true,
) {
  const statements = [...PAPER.statements, ...OWN_STATEMENTS];
  const circumstances = {
    settings: quick,
    provenance: { ...PROVENANCE, ...changes },
    conditions: PAPER.conditions,
  };
  const reports = grouped(await Promise.all(checks), ({ id }) => partsOf(id).statement).map(([id, results]) =>
    statementReport(
      statements.find((one) => one.id === id)!,
      results,
      [],
      circumstances,
    ),
  );
  return assembleRun(reports, complete, 1.5);
}

/** Every verdict, and HOSTILE wherever a user's or a solver's text can stand. */
export async function hostileRun() {
  const run = await sampleRun(
    [
      illustrated('galerkin/shown', HOSTILE),
      failing('galerkin/wrong', { request: { id: 1, op: HOSTILE } }, HOSTILE),
      unanswered('prop-3.1/hung', `${HOSTILE}\n# ${HOSTILE}`),
      inapplicable('thm-3.1/quiet', HOSTILE),
    ],
    { method: HOSTILE, problem: { file: HOSTILE, digest: '45' }, command: HOSTILE },
  );
  run.summary.baseline = { file: HOSTILE, regressions: [{ where: HOSTILE, change: HOSTILE }] };
  return run;
}

export const MATRIX: FaultMatrix = {
  schemaVersion: 1,
  checks: ['galerkin/drift', 'galerkin/proof', 'prop-3.1/balance'],
  faults: [
    {
      name: 'aliased',
      description: 'Products on too few points.',
      caughtBy: ['galerkin/drift', 'prop-3.1/balance'],
      inconclusive: [],
    },
    { name: 'subtle', description: 'A loose stage solve.', caughtBy: [], inconclusive: ['prop-3.1/balance'] },
  ],
  provenance: PROVENANCE,
};

/** A run of one check, which gave this ruling on an amended formula. */
export function amendedRun(check: Promise<CheckResult>, formula: string, status: 'holds' | 'refuted') {
  const ruled = check.then((result) => ({ ...result, amendments: [{ formula, status }] }));
  return sampleRun([ruled], { amended: { file: 'new.json', formulas: { [formula]: 'a = b' } } });
}
