import temml from 'temml';
import { expect, test } from 'vitest';
import { FORMULAS } from '#spec/formulas/index';
import { tex } from '#spec/formulas/tex';
import { STATEMENTS } from '#spec/statements/index';

const typeset = (source: string) => temml.renderToString(source, { throwOnError: true, displayMode: true });

test.each(STATEMENTS)('$id is worded, typesets and rests only on earlier statements', (statement) => {
  const { claim, hypotheses, notChecked, dependsOn } = statement;
  expect(hypotheses).not.toEqual([]);
  expect(notChecked).not.toEqual([]);
  for (const prose of [claim, ...hypotheses.map(({ text }) => text), ...notChecked]) {
    const words = prose.replace(
      /\$\$([^$]+)\$\$|\$([^$]+)\$/g,
      (_, shown, inline) => typeset(shown ?? inline) && '',
    );
    expect(words).not.toMatch(/[$\\]/);
  }
  const earlier = STATEMENTS.slice(0, STATEMENTS.indexOf(statement)).map(({ id }) => id);
  expect(earlier).toEqual(expect.arrayContaining([...dependsOn]));
});

test('runge-kutta has no condition, so that a wrong tableau fails it', () => {
  const { hypotheses } = STATEMENTS.find(({ id }) => id === 'runge-kutta')!;
  expect(hypotheses.filter(({ condition }) => condition)).toEqual([]);
});

test('every formula typesets', () => {
  for (const formula of Object.values(FORMULAS)) expect(typeset(tex(formula))).toContain('<math');
});

test.each([
  ['H = u^2 + 1/2 u_xx^2', String.raw`H = u^2 + \tfrac{1}{2} u_{xx}^2`],
  ['Λ(dx(u^2)) = dx(u) v', String.raw`Λ{\partial_x\left(u^2\right)} = \partial_x{u} v`],
  ['dx(u p) = a * (b - c)', String.raw`\partial_x\left(u p\right) = a \left(b - c\right)`],
  ['integral(u - v) = frac(a + b, c)', String.raw`\int \left(u - v\right)\,dx = \frac{a + b}{c}`],
  ['dx(u)^2 = u^12', String.raw`\left(\partial_x{u}\right)^2 = u^{12}`],
  ['wedge(a + b, c) = 0', String.raw`\,\left(a + b\right)\wedge c = 0`],
  ['dx(dx(u)) = 0', String.raw`\partial_x^2{{u}} = 0`],
  ['M = [[0, -1], [1, 0]]', String.raw`M = \begin{bmatrix}0 & -1 \\ 1 & 0\end{bmatrix}`],
])('%s keeps its grouping in TeX', (formula, expected) => {
  expect(tex(formula)).toBe(expected);
});
