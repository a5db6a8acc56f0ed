import { readdirSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { readClaimsFile } from '#claims/file';
import { judgeClaims } from '#claims/judge';

const judged = (file, options = {}) =>
  judgeClaims(readClaimsFile(file), { seed: 1, profile: 'quick', ...options }).claims;
const one = (file, claim, options = {}) => judged({ ...file, claims: { claim } }, options)[0];

const FREE = { fields: ['u', 'v'], parameters: { a: 'real', c: 'positive' } };
const KDV = {
  fields: ['u'],
  parameters: { δ: 'positive', ν: 'positive', γ: 'real' },
  equations: ['u_t + 6 u u_x + δ^2 u_xxx = ν u_xx - γ u'],
};
const B_FAMILY = {
  fields: ['u'],
  parameters: { b: 'real' },
  define: ['m = u - u_xx'],
  assume: ['m > 0', 'b > 1'],
  equations: ['m_t + u m_x + b u_x m = 0'],
};
const HUNTER_SAXTON = {
  fields: ['u'],
  assume: ['integral(u) = 0'],
  equations: ['u_xxt + 2 u_x u_xx + u u_xxx = 0'],
};
const WAVE = { fields: ['u'], length: '2 π', equations: ['u_tt - u_xx + sin(u) + (2 + cos(x)) u = 0'] };
const COUPLED = {
  fields: ['η', 'u'],
  functions: ['D'],
  assume: ['D > 0'],
  define: ['q - dx(D q_x) = η'],
  equations: ['η_t + 1/2 u_t - η_xxt + dx((D + η) u) = 0', 'u_t + 1/2 η_t - u_xxt + η_x + u u_x = 0'],
};
const geometric = (sense) => ({
  fields: ['u'],
  parameters: { s: 'real' },
  noise: { W: sense },
  equations: ['u_t = s u W_t'],
});

describe.each(
  readdirSync('fixtures/claims').filter((name) => name.endsWith('.yaml') && !name.includes('tex')),
)('%s', (name) => {
  test('a claim is refuted if and only if its name begins with "false", and every repair is true', () => {
    for (const claim of judged(`fixtures/claims/${name}`)) {
      expect(claim.status, claim.name).toMatch(claim.name.startsWith('false') ? 'refuted' : /proved|holds/);
      expect(claim.repair === undefined, claim.name).toBe(claim.repairStatus === undefined);
    }
  });
});

test.each([
  [KDV, 'dt(exp(γ t) integral(u)) = 0'],
  [KDV, 'dt(dt(integral(u))) = γ^2 integral(u)'],
  [B_FAMILY, 'dt(integral(m^(1/b))) = 0'],
  [B_FAMILY, 'b = 3 => dt(integral(u^3)) = 0'],
  [WAVE, 'dt(integral(1/2 u_t^2 + 1/2 u_x^2 - cos(u) + 1/2 (2 + cos(x)) u^2)) = 0'],
  [FREE, 'dt(u v) = u_t v + u v_t'],
  [{ ...KDV, define: ['E = integral(u)'] }, "E'(t) = -γ E(t)"],
  [KDV, 'γ = 0 => dt(integral(u)) = 0'],
  [geometric('stratonovich'), 'd(exp(-s W) u) = 0'],
  [geometric('ito'), 'dt(exp(1/2 s^2 t - s W) u) = 0'],
  // The moments of a geometric Brownian motion: n (n − 1)/2 for Itô, and n²/2 for Stratonovich.
  [geometric('ito'), 'dt(E(u^3)) = 3 s^2 E(u^3)'],
  [geometric('stratonovich'), 'dt(E(u^3)) = 9/2 s^2 E(u^3)'],
  [{ ...geometric('ito'), assume: ['u > 0'] }, 'dt(log(u)) = s W_t - 1/2 s^2'],
])('%#: a true identity is proved', (file, claim) => {
  const { status, proof } = one(file, claim);
  expect(status).toBe('proved');
  expect(proof!.workings).toHaveLength(1);
});

test.each([
  [HUNTER_SAXTON, 'dt(integral(u u_x^2)) = 0'],
  [COUPLED, 'dt(integral(η^2 + (D + η) u^2)) = 0'],
  [COUPLED, 'dt(integral(q η)) = 2 integral(q η_t)'],
  [geometric('ito'), 'dt(E((u - E(u))^2)) = s^2 E(u^2)'],
  [FREE, 'sin(u)^2 + cos(u)^2 = 1'],
])('%#: an identity beyond the prover holds, to round-off', (file, claim) => {
  const { status, resolution } = one(file, claim);
  expect(status).toBe('holds');
  expect(resolution).toBeLessThan(1e-10);
});

test.each([
  ['E(u) = u', FREE],
  ['E(u v) = E(u) E(v)', FREE],
  ['integral(abs(u)) = abs(integral(u))', FREE],
  ['0 < integral(u^2)', FREE],
  ['(a - 1)^2 > 0', FREE],
  ['sign(a)^2 = 1', FREE],
  ['a γ = 0 => a = 0', { parameters: { a: 'real', γ: 'real' }, fields: ['u'] }],
  ['u^2 + v^2 > 0 => integral(frac(u v_x - v u_x, u^2 + v^2)) = 0', FREE],
  ['u_x^2 > 0', B_FAMILY],
  ['E(u^4) <= 10 E(u^2)^2', FREE],
  ['a^2 <= 50 a^4 + 0.004', FREE],
  ['normL2(u_x) <= 1000 normL2(u)', FREE],
  ['dt(integral(u)) + 1e20 integral(u^2) = -1.001 γ integral(u) + 1e20 integral(u^2)', KDV],
])('%s is refuted, and its counterexample refutes it again', (claim, file) => {
  const { status, counterexample } = one(file, claim);
  expect(status).toBe('refuted');
  expect(one(file, claim, { on: counterexample!.datum }).status).toBe('refuted');
});

test('a counterexample is simple, and its sides are those of the closed form', () => {
  const { counterexample, leftOver } = one(KDV, 'dt(integral(u)) = 0');
  expect(counterexample!.description).toBe('L = 2π, δ = 1, ν = 1, γ = 1, u = 1');
  expect(counterexample!.left).toBeCloseTo(-2 * Math.PI, 10);
  expect(leftOver!.text).toBe('-γ integral(u)');
});

test.each([
  [HUNTER_SAXTON, 'l2(u, u) <= 0.99 frac(L^2, 4 π^2) l2(u_x, u_x)', 1, 1e-3],
  [HUNTER_SAXTON, 'normLinf(u)^2 <= 0.08 L l2(u_x, u_x)', 1 / 12, 1e-2],
  [B_FAMILY, 'abs(u_x) <= 0.9 u', 1, 1e-2],
  // Agmon's constant needs a peak that is both sharp and far narrower than the period, so it is approached like 1/√N.
  [HUNTER_SAXTON, 'normLinf(u)^2 <= 0.9 normL2(u) normL2(u_x)', 1, 0.08],
])('%#: the best constant of a false inequality is approached from below', (file, claim, sharp, share) => {
  const { status, bestConstant } = one(file, claim, { profile: 'standard' });
  expect(status).toBe('refuted');
  expect(bestConstant! / sharp).toBeGreaterThan(1 - share);
  expect(bestConstant! / sharp).toBeLessThan(1 + 1e-6);
});

test.each([
  [FREE, 'u <= sup(x, u)'],
  [B_FAMILY, 'u > 0'],
  [HUNTER_SAXTON, 'normLinf(u)^2 <= L/12 l2(u_x, u_x)'],
])('%#: a sharp inequality is not refuted', (file, claim) => {
  expect(one(file, claim).status).toBe('holds');
});

const CAMASSA_HOLM = {
  fields: ['u'],
  parameters: { α: 'positive', κ: 'real' },
  define: ['m = u - α^2 u_xx'],
  equations: ['m_t + 2 κ u_x + u m_x + 2 u_x m = 0'],
};

test.each([
  [CAMASSA_HOLM, 'dt(integral(u^2 + 2 α^2 u_x^2)) = 0', 'dt(integral(u^2 + α^2 u_x^2)) = 0'],
  [CAMASSA_HOLM, 'dt(integral(u^2 + α u_x^2)) = 0', 'dt(integral(u^2 + α^2 u_x^2)) = 0'],
  [CAMASSA_HOLM, 'dt(integral(u_x^2)) = 0', 'dt(integral(u_x^2 + u^2/α^2)) = 0'],
  [CAMASSA_HOLM, 'dt(integral(u^3 + α^2 u u_x^2)) = 0', 'dt(integral(u^3 + α^2 u u_x^2 + 2 κ u^2)) = 0'],
  [KDV, 'dt(exp(2 γ t) integral(u)) = 0', 'dt(exp(γ t) integral(u)) = 0'],
  [KDV, 'dt(l2(u, u)) = -ν l2(u_x, u_x) + 3 γ l2(u, u)', 'dt(l2(u, u)) = -2 ν l2(u_x, u_x) - 2 γ l2(u, u)'],
  [geometric('ito'), 'dt(u^2) = 2 s u^2 W_t', 'dt(u^2) = 2 s u^2 W_t + s^2 u^2'],
  [geometric('ito'), 'dt(E(integral(u^2))) = 0', 'dt(E(integral(u^2))) = E(s^2 integral(u^2))'],
  [FREE, 'u^2 = u^3', undefined],
  [FREE, '(u + 1e-9 u_x)^2 = u^2', undefined],
  [FREE, 'Λ(u^2) = Λ(u)^2', undefined],
])('%#: the repair is the nearest true claim, and never an empty one', (file, claim, repair) => {
  const verdict = one(file, claim);
  expect([verdict.status, verdict.repair]).toEqual(['refuted', repair]);
});

test.each([
  [KDV, 'dt(normLinf(u)) <= 0', /chain rule/],
  [KDV, 'dt(sqrt(u)) = frac(u_t, 2 sqrt(u))', /no value/],
  [FREE, 'exp(1000 + a^2) <= exp(900 + a^2)', /overflows/],
  [FREE, 'integral(frac(u_x, u^2)) = 0', /pole/],
  [FREE, 'c < 0 => u = v', /premise/],
])('%#: where there is no evidence, there is no verdict', (file, claim, reason) => {
  expect(one(file, claim)).toMatchObject({ status: 'undecided', reason: expect.stringMatching(reason) });
});

test.each([
  ['u_{xx} + delta**2 u² = 6uu_x', 'u_xx + δ^2 u^2 = 6 u u_x'],
  ['(u u_x)_x = Lambda(u)_{xx} + |u|', 'dx(u u_x) = dx(dx(Λ(u))) + abs(u)'],
  ['d/dt normL2(u(t))^2 = 0', 'dt(normL2(u)^2) = 0'],
  ['dt (integral(u)) = u(u + 1)', 'dt(integral(u)) = u (u + 1)'],
  ['d(u^2) = 2 u du + ν^2dt + dt', 'dt(u^2) = 2 u dt(u) + ν^2 + 1'],
  ["u'(t) = 0", 'dt(u) = 0'],
  ["u' = 0", undefined],
  ['u(0) = 0', undefined],
  ['u(x + 1) = u', undefined],
  ['ν(t) u = 0', undefined],
  ['∂_x u^2 = 0', undefined],
  ['du = u ∘ dt', undefined],
  ['d/dt(integral(u(x, t))) == ν(u + 1) * -u', 'dt(integral(u)) = ν (u + 1) * -u'],
  ['∂_x u = ½ uₓₓ − 2e-3 [u + 1]', 'dx(u) = 1/2 u_xx - 2e-3 (u + 1)'],
  ['du + u u_x dt = 0', 'dt(u) + u u_x = 0'],
  ['u/2ν = 1', undefined],
])('%s is read as %s', (typed, text) => {
  const read = () => one(KDV, typed, { on: ANY_DATUM }).text;
  if (text) expect(read()).toBe(text);
  else expect(read).toThrow(expect.objectContaining({ name: 'InputError' }));
});

const ANY_DATUM = {
  length: 1,
  parameters: { δ: 1, ν: 1, γ: 1 },
  noise: {},
  functions: {},
  states: [{ weight: 1, fields: { u: { mean: 1, cos: [], sin: [] } } }],
};

test.each([
  [
    { equations: ['u_t = kapa u_x'], parameters: { kappa_1: 'real', kapo: 'real' } },
    /"kapa" is not declared. Did you mean "kapo"/,
  ],
  [{ equations: ['u_t = integrl(u)'] }, /no function "integrl". Did you mean "integral"/],
  [{ equations: ['u_x = u^2'] }, /gives no time derivative/],
  [{ equations: ['u_t^2 = u'] }, /not linear in u_t/],
  [{ equations: ['u_t - u_t = u'] }, /terms cancel/],
  [{ equations: ['u_xt = u'] }, /no inverse.*integral\(u\) = 0/],
  [{ equations: ['u_t + u_xxt = u_x'] }, /no inverse.*wavenumber near 1/],
  [{ equations: ['u_t - a u_xxt = u_x'], parameters: { a: 'real' } }, /no inverse for a = -/],
  [{ equations: ['u u_t = u_x'] }, /cannot be solved/],
  [{ equations: ['u_t - dx(u u_xt) = u_x'] }, /cannot be solved/],
  [{ equations: ['u_xt = u^2'], assume: ['integral(u) = 0'] }, /cannot be solved/],
  [{ fields: ['u', 'v'], equations: ['u_t = v_x'] }, /No equation gives v_t/],
  [{ equations: ['u_t = u_x', 'u_t = u'] }, /one equation for each/],
  [{ define: ['P_xx = u'] }, /no inverse/],
  [{ define: ['P^2 = u'] }, /not linear in P/],
  [{ define: ['P = Q + u'] }, /"Q" is not declared/],
  [{ define: ['u = u_x'] }, /defines nothing/],
  [{ assume: ['u > 1', 'integral(u) = 0'] }, /No data were found that meet this assumption, together/],
  [{ assume: ['u^2 < -1'] }, /No data were found/],
  [{ functions: { f: 'sin(x)' } }, /not periodic/],
  [{ claims: { virial: 'integral(x u) = 0' } }, /not periodic/],
  [{ noise: { W: 'ito' }, equations: ['u_t = u W_t^2'] }, /not linear in the white noise/],
  [{ noise: { W: 'ito' }, equations: ['u_t = u W'] }, /white noise W_t/],
  [{ noise: { W: 'ito' }, equations: ['u_t = u W_t'], claims: { twice: 'u_tt = 0' } }, /no time derivative/],
  [{ noise: { W: 'ito' }, equations: ['du = u ∘ dW'] }, /declared as "stratonovich"/],
  [
    { noise: { W: 'stratonovich' }, equations: ['du = u ∘ dW'], claims: { ito: 'du = 1/2 u dt + u dW' } },
    /one sense/,
  ],
  [{ functions: ['f'], equations: ['u_t + f(u)_x = 0'] }, /a value or a product/],
  [{ parameters: { u: 'real' } }, /declared twice/],
  [{ parameters: { a: 'negative' } }, /"positive", "real" or a number/],
  [{ length: '-1' }, /length has to be/],
  [{ claims: { huge: 'u^65 = 0' } }, /limit on an exponent/],
  [{ claims: { none: 'u + u_x' } }, /needs one of/],
])('%j is refused', (file, message) => {
  expect(() => judged({ fields: ['u'], claims: { trivial: 'u = u' }, ...file })).toThrow(message);
});
