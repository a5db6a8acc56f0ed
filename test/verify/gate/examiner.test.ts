import { expect, test } from 'vitest';
import { namedTableau } from '#galerkin';
import { inProcessExaminer, OutsideExaminer } from '#gate/examiner';
import { Conversation } from '#gate/protocol/conversation';
import { SolverProcess } from '#gate/protocol/solver-process';
import { BLACK_BOX_CHECKS, SCHEME_SUITE } from '#gate/scheme/suite';
import type { Examiner } from '#harness';
import { PAPER } from '#paper';
import { createSolver } from '#solver';
import { AdvanceRequest } from '#spec/schemas/protocol';
import { CheckResult } from '#spec/schemas/report';
import { STATEMENTS } from '#spec/statements/index';
import { times } from '#spectral';
import { quick } from '#test/checks';
import { BINARY } from '#test/cli';
import { violations } from '#text/json/schema';
import { shellWord } from '#text/shell';
import { examined, F, judged, normals, replyOf } from './plain-solver.js';

async function resultsOf(examiner: Examiner, ids = examiner.ids) {
  const results = [];
  for await (const result of examiner.examine(ids)) results.push(result);
  return results;
}

const examinerOf = (command: string) =>
  new OutsideExaminer(SCHEME_SUITE, new Conversation(new SolverProcess(command)), quick);

const verdicts = (results: CheckResult[]) => results.map(({ verdict }) => verdict);

test('the built-in solver passes every black-box check', async () => {
  const results = await resultsOf(inProcessExaminer(createSolver(), 2, quick), BLACK_BOX_CHECKS.ids());
  expect(results.map(({ id }) => id)).toEqual(BLACK_BOX_CHECKS.ids());
  for (const result of results) {
    expect(result.explanation ?? result.verdict).toMatch(
      result.id.endsWith('strang') ? /does not say/ : /^pass$/,
    );
    expect(violations(CheckResult, result)).toEqual([]);
  }
});

test('a solver without ownNoise gets no seed, and only requests that the protocol allows', async () => {
  const requests: any[] = [];
  const results = await examined((request) => {
    requests.push(request);
    return JSON.stringify(replyOf({ ownNoise: false }, request));
  });
  const skipped = results
    .filter(({ verdict }) => verdict !== 'pass')
    .map(({ id, verdict }) => `${verdict} ${id}`);
  expect(skipped).toEqual([
    'not-applicable nonlocal-form/outside-any-state',
    'not-applicable prop-3.1/outside-energy-law',
    'not-applicable prop-3.1/outside-own-draws',
    'not-applicable prop-3.1/outside-own-steps',
    'not-applicable prop-3.1/outside-strang',
  ]);
  const isAllowed = (request: any) =>
    violations(AdvanceRequest, request).length === 0 &&
    request.seed === undefined &&
    request.state.mean === 0 &&
    request.increments.length === request.steps &&
    request.increments.every(
      ({ cos, sin }: any) => cos.length === request.sigma.length && sin.length === cos.length,
    );
  expect(requests.filter((request) => !isAllowed(request))).toEqual([{ id: 1, op: 'hello', protocol: 1 }]);
});

test('a command is judged through its stdin and stdout', async () => {
  const examiner = examinerOf([process.execPath, BINARY, 'serve'].map(shellWord).join(' '));
  expect(verdicts(await resultsOf(examiner, ['galerkin/outside-drift']))).toEqual(['pass']);
});

test('nothing passes on the merit of our own solver, and a breakdown is told once', async () => {
  const examiner = examinerOf('echo my last words >&2; exit 9');
  expect(new Set(examiner.ids).size).toBe(PAPER.checks.ids().length + BLACK_BOX_CHECKS.ids().length);
  const order = examiner.ids.map((id) =>
    STATEMENTS.findIndex((statement) => id.startsWith(`${statement.id}/`)),
  );
  expect(order).toEqual(order.toSorted((one, other) => one - other));

  const results = await resultsOf(examiner);
  const [first, ...later] = results.filter(({ id }) => BLACK_BOX_CHECKS.ids().includes(id));
  expect(first.explanation).toMatch(/exited with code 9[^]*my last words/);
  expect(new Set(later.map(({ explanation }) => explanation))).toEqual(
    new Set([`Not run: see ${first.id}.`]),
  );
  expect(verdicts(results)).toEqual(
    results.map(({ id }) => (PAPER.checks.ids().includes(id) ? 'not-applicable' : 'inconclusive')),
  );
});

test('the request at which a solver breaks down is saved', async () => {
  const [result] = await examined(
    (request) => (request.state?.cos.length === 5 ? 'oops' : JSON.stringify(replyOf({}, request))),
    ['drift'],
  );
  expect(result.verdict).toBe('inconclusive');
  expect(violations(CheckResult, result)).toEqual([]);
  expect((result.measurements[0].counterexample as any).request.state.cos).toHaveLength(5);
});

test('a failure stands if the solver breaks down while it is looked into', async () => {
  const design = { drift: (u: any) => times(2, F(u)) };
  const results = await examined(
    (request) => (request.id > 7 ? 'oops' : JSON.stringify(replyOf(design, request))),
    ['drift', 'symplectic'],
  );
  expect(verdicts(results)).toEqual(['fail', 'inconclusive']);
  expect(results[0].explanation).toMatch(/must be at most 1[^]*broke down.*oops/);
});

test.each([0, 1e300])(
  'a solver whose every number is %d passes nothing that needs a right answer',
  async (value) => {
    const results = await examined(
      ({ id, op, state }) => {
        const all = state?.cos.map(() => value);
        return JSON.stringify(
          op === 'hello' ? { id, name: '', order: 2 } : { id, state: { cos: all, sin: all } },
        );
      },
      ['solution', 'drift', 'order', 'outside-energy', 'noise-step', 'symplectic'],
    );
    expect(results.filter(({ verdict }) => verdict !== 'fail').map(({ explanation }) => explanation)).toEqual(
      [],
    );
  },
);

test('an order that cannot be seen is not confirmed', async () => {
  const inSixteenths = (rk: any, u: any, dt: number) =>
    Array.from({ length: 16 }).reduce((v) => rk(v, dt / 16), u);
  const [result] = await judged({ tableau: namedTableau('gauss3'), order: 6, step: inSixteenths }, [
    'outside-order',
  ]);
  expect(result.verdict).toBe('not-applicable');
});

test('the sample grows while one mode is in doubt', async () => {
  const draw = (seed: number, k: number, count: number) =>
    normals(count, seed, k).map((z, j) => (j >> 1 === 30 ? 1.08 * z : z));
  const [result] = await judged({ draw }, ['own-draws']);
  expect(result.explanation).toContain('In mode 31');
  expect(result.inputs.seeds).toBeGreaterThan(2000);
});
