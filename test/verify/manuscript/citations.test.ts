import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { evaluate } from 'mathjs';
import { expect, test } from 'vitest';
import { readClaimsFile } from '#claims/file';
import { withTexRead } from '#manuscript/citations';
import { draftOf } from '#manuscript/draft';
import { readManuscript } from '#manuscript/manuscript';
import { scratchFolder } from '#test/folders';

const tex = String.raw;
const NAMES = {
  fields: ['u', 'v'],
  functions: ['σ'],
  noise: { W: 'ito' },
  parameters: { a: 'real', b: 'real' },
};

const read = (formula: string, notation = {}) =>
  withTexRead(readClaimsFile({ ...NAMES, notation, claims: { claim: `$${formula}$` } })).claims[0].text;

const table = (rows: string) => rows.split('\n').map((row) => row.trim().split(/ {2,}/));

test.each(
  table(tex`(1-\partial_x^2)u_t = 0, \quad x\in\mathbb T,\ t>0    u_t - u_xxt = 0
  (1-\partial_x^2)^{-1}\partial_x(u^2) \text{ for } x\in\mathbb{T}    Λ(dx(u^2))
  (1-a^2\partial_{xx})^{-1}u    inverse(1 - a^2 ∂^2, u)
  \frac{\partial^3u}{\partial x^2\partial t} + \partial u/\partial x + \partial_{xx}^2v    u_xxt + u_x + v_xx
  d/dt\int_0^L u^2+u_x^2\,dx = 0 \quad \mathbb P\text{-a.s.}    dt(integral(u^2 + u_x^2)) = 0
  du + uu_x\,dt = \sigma\,dW_t    dt(u) + u u_x = σ W_t
  \frac{d}{dt}\mathbb E\|u\|_{H^1}^2 \le \langle u,v\rangle_{L^2(\mathbb T)}    dt(E(normH1(u)^2)) <= l2(u, v)
  (I-\Lambda)(u^2) = (\partial_t+u\partial_x)v    u^2 - Λ(u^2) = v_t + u v_x
  u(t,x)^2 + u(u+v) + a(u+v) + v(uv)_x    u^2 + u (u + v) + a (u + v) + v dx(u v)
  \left|u\left|v\right|u\right| + |u|v|u|    abs(u abs(v) u) + abs(u) v abs(u)
  \sin^2u\cos u + e^{-u}\sigma'(x)    sin(u)^2 cos(u) + exp(-u) σ_x
  \sup_{x\in\mathbb T}|u(x)| \le \max\{a,b\}    sup(x, abs(u)) <= max(a, b)
  \begin{cases} u_t=v, \\ -v_t=u \end{cases}    u_t = v and -v_t = u
  \begin{pmatrix}0&1\\-1&0\end{pmatrix}[u,v]^\top    [[0, 1], [-1, 0]] [u, v]`),
)('reads %s', (formula, meaning) => expect(read(formula)).toBe(meaning));

test.each(
  table(tex`u(x+a)    u(x+a)
  u(x+\sigma)    u(x+\sigma)
  \sigma(u)    \sigma(u)
  \|u\|    \|#1\|
  |u|_{H^1}    |#1|_{H^1}
  \|u\|_1    \|#1\|_1
  \langle u,v\rangle    \langle #1, #2 \rangle
  \partial_x u v    \partial_x u v
  \Lambda u^2    \Lambda u^2
  \mathbb E[u]^2    \mathbb{E} [u]^2
  a/bu    a /b u
  u'    #1^\prime
  q    q`),
)('refuses %s, and the notation that it offers settles it', (formula, key) => {
  expect(() => read(formula)).toThrow(`'${key}': `);
  expect(read(formula, { [key]: 'v' })).toBe('v');
});

test.each(
  table(tex`du = \sigma\circ dW    declared ito
  du_t = \sigma dW_t    value at the time
  du = u + \sigma dW    exactly one differential
  \int u^2+v^2    without dx
  \int_0^1 u\,dx    one period
  u=v \text{ for } x>0    may restrict
  u=v, \quad a>0    may be a condition
  u = v \\ -v = u    begin another
  (u\partial_x+\partial_xu)v    all that follows`),
)('refuses %s', (formula, reason) => expect(() => read(formula)).toThrow(reason));

test('a notation may be an operator, a domain or a condition', () => {
  const notation = { 'G * #1': 'Λ(#1)', '\\Omega': 'period', 'a>0': 'ignore' };
  expect(read(tex`\int_\Omega G*(u+v)\,dx = 0, a>0`, notation)).toBe('integral(Λ(u + v)) = 0');
});

test('a random formula keeps its value in every style', () => {
  type Typeset = { tex: string; value: number };
  const values = { a: 1.3, b: 0.7, u: 2.1 };
  const brackets = fc.constantFrom(['(', ')'], ['\\left(', '\\right)'], ['\\Bigl[', '\\Bigr]']);
  const { formula } = fc.letrec<{ formula: Typeset }>((tie) => ({
    formula: fc.oneof(
      { maxDepth: 4 },
      fc.constantFrom(...Object.entries({ ...values, 3: 3 }).map(([tex, value]) => ({ tex, value }))),
      fc.tuple(tie('formula'), tie('formula'), brackets, fc.nat(8)).map(([p, q, [open, close], style]) => {
        const [left, right] = [p, q].map((part) => `${open}${part.tex}${close}`);
        return [
          { tex: `${p.tex} + ${q.tex}`, value: p.value + q.value },
          { tex: `${p.tex} - \\, ${right}`, value: p.value - q.value },
          { tex: `${left} \\cdot ${right}`, value: p.value * q.value },
          { tex: `2${left}^2`, value: 2 * p.value ** 2 },
          { tex: `\\tfrac12 ${left}`, value: p.value / 2 },
          { tex: `\\frac{${p.tex}}{1 + {${right}}^{2}}`, value: p.value / (1 + q.value ** 2) },
          { tex: `{${p.tex} \\over 1 + ${right}^2}`, value: p.value / (1 + q.value ** 2) },
          { tex: `\\lvert ${p.tex} \\rvert / 3`, value: Math.abs(p.value) / 3 },
          { tex: `\\sin ${left} \\, b`, value: Math.sin(p.value) * values.b },
        ][style];
      }),
    ),
  }));
  fc.assert(
    fc.property(formula, (typeset) => {
      const arithmetic = read(typeset.tex).replace(/([\w)]) (?=[\w(])/g, '$1 * ');
      const value = evaluate(arithmetic, { ...values, frac: (p: number, q: number) => p / q });
      // Both sides do the same few operations, perhaps in another order.
      expect(Math.abs(value - typeset.value)).toBeLessThan(1e-9 * (1 + Math.abs(value)));
    }),
  );
});

const PAPER = tex`\newcommand{\dx}{\partial_x} Let $m = u - \dx^2 u$.
\begin{subequations}\label{system}\begin{align}
  m_t + u m_x + 2 u_x m + g \rho \rho_x &= 0, \\ \rho_t + (\rho u)_x &= 0 .
\end{align}\end{subequations}
\begin{align} \frac{d}{dt} \int \rho \, dx &= -\int (\rho u)_x \, dx \label{mass} \\ &= 0 \label{zero} \end{align}
\begin{equation} \|u\| \le 1 \label{bound} \end{equation}`;

function paperFile(text = PAPER) {
  const file = join(scratchFolder(), 'paper.tex');
  writeFileSync(file, text);
  return file;
}

test('a draft names the fields, cites what can be read, and says why the rest is left out', () => {
  const file = paperFile();
  const { yaml, names } = draftOf(readManuscript(file), 'paper.tex');
  expect(names).toEqual({ u: 'field', ρ: 'field', m: 'defined', g: 'constant' });
  expect(yaml).toMatch(/# paper.tex, line 6: authors differ.*\n {2}# bound: /);
  writeFileSync(`${file}.yaml`, yaml);
  const { define, equations, claims } = withTexRead(readClaimsFile(`${file}.yaml`));
  expect([...define, ...equations, ...claims].map(({ text }) => text)).toEqual([
    'm = u - u_xx',
    'm_t + u m_x + 2 u_x m + g ρ ρ_x = 0',
    'ρ_t + dx(ρ u) = 0',
    'dt(integral(ρ)) = -integral(dx(ρ u))',
    'dt(integral(ρ)) = -integral(dx(ρ u)) = 0',
  ]);
});

test('TeX may stand inside a longer formula, and F(u) is the F that was defined so', () => {
  const source = { ...NAMES, define: ['$F(u) := u^2$'], claims: { claim: 'integral(u $F(u) + v$) = 0' } };
  expect(withTexRead(readClaimsFile(source)).claims[0]).toMatchObject({
    text: 'integral(u (F + v)) = 0',
    written: source.claims.claim,
  });
});

test.each([
  [PAPER, '\\eqref{mas}', /no formula of paper.tex has the label mas/],
  [PAPER, '\\eqref{bound}', /paper.tex, line 6: authors differ/],
  [tex`$\Lambda = (1-\partial_x^2)^{1/2}$`, '$\\Lambda u = 0$', /is not ours/],
])('a citation that cannot be read says where', (text, claim, message) => {
  const source = readClaimsFile({ ...NAMES, manuscript: paperFile(text), claims: { claim } });
  expect(() => withTexRead(source)).toThrow(message);
});
