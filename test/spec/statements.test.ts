import temml from 'temml';
import { expect, test } from 'vitest';
import { tex } from '#algebra';
import { FORMULARY, FORMULAS } from '#spec/formulas/index';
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
  for (const formula of Object.values(FORMULAS))
    expect(typeset(tex(formula, FORMULARY.notation))).toContain('<math');
});
