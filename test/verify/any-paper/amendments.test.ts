import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { formula } from '#pages';
import { PAPER } from '#paper';
import { readAmendments } from '#any-paper/amendments';
import { formulaListing } from '#any-paper/formula-listing';
import { problemFrom } from '#problem/read-problem';
import { FORMULAS } from '#spec/formulas/index';
import { runQuick } from '#test/checks';
import { wavecheck } from '#test/cli';
import { scratchFolder } from '#test/folders';

function fileOf(amendments: unknown) {
  const file = join(scratchFolder(), 'amend.json');
  writeFileSync(file, JSON.stringify(amendments, null, 1));
  return file;
}

const { formulas } = await formulaListing(PAPER);
const SLOPE = 'characteristics/slope-equation-proof';

test.each([
  [{ slopeEqation: 'u = u' }, /line 2: "slopeEqation" is not the id.*Did you mean "slopeEquation"/],
  [{ row3: 3 }, /"row3"/],
  [['u = u'], /top level/],
  [{ row3: 'φ_x = uu' }, /line 2: "row3", character 7: The paper has no symbol "uu".*\n {2}φ_x = uu\n {8}\^/],
  [{ H: '2 H = 2 u^2 + u_x^2' }, /must read "H = …"/],
  [{ H: 'H = H_x + u' }, /by itself/],
])('%j is refused', (amendments, message) => {
  expect(() => readAmendments(fileOf(amendments), PAPER.formulary)).toThrow(message);
});

test('a text that is only spaced differently amends nothing', () => {
  expect(readAmendments(fileOf({ H: 'H=u^2+1/2*u_x^2' }), PAPER.formulary)).toEqual({});
});

test.each([
  ['nonlocalForm', 'Λ(ξ) - Λ(dx(u^2 + 1/2 u_x^2)) = u u_x + u_t'],
  ['nonlocalForm', 'u_t = F + Λ(ξ)'],
  ['projectedDriftOrthogonal', '1000000 h1(F_N, u) = 0'],
  ['normKept', 'normH1(Ubar) <= normH1(U) + normL2(U)'],
  ['discreteEnergyLaw', 't_k normHS(G_N, 1)^2 = E(h1(U, U) - h1(U_0, U_0))'],
  ['discreteEnergyLaw', 'E(normH1(U)^2) >= E(normH1(U_0)^2)'],
  ['omegaKept', 'Ω = Ω'],
  ['strongOrder', 'calE <= O(τ^(1/2))'],
])('the true amendment of %s to %s passes every check that reads it', async (name, text) => {
  for (const id of formulas.find((one) => one.id === name)!.checks) {
    expect((await runQuick(id, { amendments: { [name]: text } })).explanation, id).toBeUndefined();
  }
});

test.each([
  ['prop-3.1/mean-growth', 'discreteEnergyLaw', '+ t_k', '- t_k'],
  ['prop-3.1/mean-growth', 'discreteEnergyLaw', '+ t_k', '+ 1.15 t_k'],
  ['fig-4.1/strong-order', 'strongOrder', 'O(τ)', 'O(τ^(3/2))'],
  ['nonlocal-form/solver-drift', 'equation', '3 u u_x', '3.000001 u u_x'],
  ['prop-2.2/solver-system', 'S', '1/2 u^3', '1/3 u^3'],
  ['prop-2.2/local-law', 'w', '1/4', '1/3'],
  ['runge-kutta/tableau-high-precision', 'symplecticCondition', 'a_ij + b_j a_ji', 'a_ji + b_j a_ij'],
  ['galerkin/energy-identity-proof', 'stateInSpace', 'P_N(u) = u', 'integral(u) = 0'],
  ['thm-3.1/local-law-proof', 'variationsInSpace', '= d(z_i)', '= P_N(d(z_i))'],
  ['thm-2.1/riccati-solution-proof', 'steepStart', 'y_0 < -c', '-c < y_0'],
] as const)('%s refutes %s with %s changed to %s', async (id, name, from, to) => {
  expect(FORMULAS[name]).toContain(from);
  const { verdict } = await runQuick(id, { amendments: { [name]: FORMULAS[name].replace(from, to) } });
  expect(verdict).toBe('fail');
});

test.each([
  ['exp(log(-1)) = -1', '-1 > 0'],
  ['u/u = 1', 'u ≠ 0'],
  ['dx(log(u)) u = u_x', 'u > 0'],
])('%s is not proved without its side condition', async (slopeEquation, condition) => {
  const { verdict, explanation } = await runQuick(SLOPE, { amendments: { slopeEquation } });
  expect(verdict).toBe('inconclusive');
  expect(explanation).toContain(`only where ${condition}`);
});

test.each([
  { slopeEquation: '((u + u_x + u_xx + u_t + v)^30)^30 = 0' },
  { slopeEquation: '(((2^64)^64)^64)^64 = u' },
  { nonlocalForm: 'u_t = u_xt' },
])('%j stops at a limit', async (amendments) => {
  const { verdict, explanation } = await runQuick(SLOPE, { amendments });
  expect(verdict).toBe('inconclusive');
  expect(explanation).toMatch(/cannot be judged.*limit/);
});

test('a failed proof shows what is left over, and where it comes from', async () => {
  const slopeEquation = FORMULAS.slopeEquation.replace('-1/2 u_x^2', '-1/3 u_x^2');
  const { explanation, workings } = await runQuick(SLOPE, { amendments: { slopeEquation } });
  expect(explanation).toContain('the left side less the right is -1/6 u_x^2.');
  const [first, second] = workings![2].cases[0].ledger;
  expect(first).toMatchObject({ term: 'u_{x}^{2}', right: '-\\tfrac{1}{3}', leftOver: '-\\tfrac{1}{6}' });
  expect(second.leftOver).toBe('0');
});

test('in every proof, all terms of the workings cancel and typeset', async () => {
  for (const id of PAPER.checks.ids().filter((name) => name.endsWith('-proof'))) {
    const cases = ((await runQuick(id)).workings ?? []).flatMap((working) => working.cases);
    for (const { left, right, ledger } of cases) {
      expect(
        ledger.filter(({ leftOver }) => leftOver !== '0'),
        id,
      ).toEqual([]);
      for (const line of [...left, ...right]) expect(formula(line).text).toContain('<math');
    }
  }
});

test('a state that refutes a formula comes as a problem', async () => {
  const amendments = { normKept: 'normL2(Ubar) = normL2(U)' };
  const { measurements } = await runQuick('prop-3.1/norm-kept', { amendments });
  const { problem } = problemFrom((measurements[0].counterexample as any).problem);
  expect((await runQuick('prop-3.1/norm-kept', { amendments, problem })).verdict).toBe('fail');
});

test('the command says that it judged an amended paper, and its exit code tells the three outcomes apart', () => {
  const out = scratchFolder();
  const verify = (amendments: object) =>
    wavecheck([
      'verify',
      'prop-3.1/norm-kept',
      '--profile',
      'quick',
      '--threads',
      '1',
      '--out',
      out,
      '--amend',
      fileOf(amendments),
    ]);

  const passed = verify({ normKept: 'normH1(Ubar) = normH1(U)', row3: 'φ_x = 2 u' });
  expect(passed.status).toBe(0);
  expect(passed.stdout).toMatch(/Amended paper: .*No check of this run judged the amendment of row3/s);
  expect(readFileSync(join(out, 'index.html'), 'utf8')).toContain('This report judges an amended paper.');
  expect(JSON.parse(readFileSync(join(out, 'prop-3.1.json'), 'utf8')).claim).toMatch(
    /H\^1\} = .*\[amended\]/,
  );

  expect(verify({ normKept: 'normH1(Ubar) < 0.999 normH1(U)' }).status).toBe(1);
  expect(verify({ normKept: 'normH1(Ubar) = normH1(g)' })).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('character 23: The check measures no "g"'),
  });
});

test('an amendment that no check would read is refused', async () => {
  await expect(formulaListing(PAPER, { smoothNoise: '1 = 2' })).rejects.toThrow(/No check reads/);
});
