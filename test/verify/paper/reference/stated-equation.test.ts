import { expect, it } from 'vitest';
import { judgeClaims } from '#claims/judge';
import { statedEquation } from '#paper/reference/stated-equation';
import { FORMULAS } from '#spec/formulas/index';

const CLAIMS = { ito: 'dt(h1(u, u)) = h1(Λ(σ), Λ(σ)) + 2 integral(u σ) W_t', form: FORMULAS.abstractForm };
const statusesWith = (texts) =>
  judgeClaims(statedEquation(texts, CLAIMS), { seed: 1, profile: 'quick' }).claims.map(
    ({ status }) => status,
  );

it('states an equation whose energy obeys Itô’s formula', () => {
  expect(statusesWith(FORMULAS)).toEqual(['proved', 'proved']);
});

it('takes up an amended equation', () => {
  const equation = FORMULAS.equation.replace('2 u_x u_xx', '3 u_x u_xx');
  expect(statusesWith({ ...FORMULAS, equation })).toEqual(['refuted', 'refuted']);
});
