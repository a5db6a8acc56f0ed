import { afterEach, expect, test } from 'vitest';
import type { Proof } from '#algebra';
import { nameOf, prove } from '#algebra/prove';
import { namedTableau } from '#galerkin';
import { CHECKS } from '#paper';
import { type FormulaName, FORMULAS } from '#spec/formulas/index';
import { runQuick } from '#test/checks';

const ORIGINAL = { ...FORMULAS };
afterEach(() => Object.assign(FORMULAS, ORIGINAL));

const checks = await Promise.all(
  CHECKS.ids()
    .filter((id) => id.endsWith('-proof'))
    .map((id) => CHECKS.load(id)),
);
const proofs = checks.flatMap((check) => (check as { proof?: Proof }).proof ?? []);

/** The formula with one number raised by 1, one sign turned, or one unwritten coefficient 1 made 2. */
function mutants(formula: string): string[] {
  const altered = (pattern: RegExp, change: (found: string) => string) =>
    [...formula.matchAll(pattern)].map(
      ({ 0: found, index }) => formula.slice(0, index) + change(found) + formula.slice(index + found.length),
    );
  const isDefinition = proofs.some(({ where = [] }) => where.some((name) => FORMULAS[name] === formula));
  return [
    ...altered(/(?<![\p{L}\d_])\d+/gu, (number) => String(Number(number) + 1)),
    ...altered(/ [+-] /g, (sign) => (sign === ' + ' ? ' - ' : ' + ')),
    ...altered(/(?<! )-|(?<=[=,] )-/g, () => ''),
    ...altered(isDefinition ? /(?<=[=+-] |-)(?=[\p{L}(])/gu : /(?<=^|[=+-] |-)(?=[\p{L}(])/gu, () => '2 '),
  ];
}

function isCaught(name: FormulaName, mutant: string): boolean {
  const formulas = { ...FORMULAS, [name]: mutant };
  return proofs.some(({ where = [], steps, indices }) =>
    steps
      .filter(({ given = [], shows }) => [...where, ...given.map(nameOf), ...shows].includes(name))
      .flatMap((step) => step.shows.map((shown) => ({ ...step, shows: [shown] })))
      .some((step) =>
        prove(step, where, indices === 'stages' ? 2 : 5, formulas).some(({ remainders }) =>
          remainders.some(({ left }) => !left.isZero()),
        ),
      ),
  );
}

/** Some mutants are true as well. Twice zero is zero; and M has no column for w or v, whose noise is a free choice. */
const isEquivalent = (mutant: string) => /^2 \w+\(.*\) = 0$|^calB = .*, (1, 0|0, 1), /.test(mutant);

const ON_THE_TABLEAU: FormulaName[] = ['symplecticCondition', 'consistency'];
const PROVED = (Object.keys(FORMULAS) as FormulaName[]).filter((name) => !ON_THE_TABLEAU.includes(name));

test.each(PROVED)('every change of a coefficient in %s breaks a proof', (name) => {
  expect(isCaught(name, FORMULAS[name])).toBe(false);
  const quiteWrong = name === 'z' ? 'z = [u, φ, v, w, p]' : FORMULAS[name].replace(/\]*$/, ' + u^2$&');
  expect(isCaught(name, quiteWrong)).toBe(true);
  const survivors = mutants(FORMULAS[name]).filter(
    (mutant) => !isEquivalent(mutant) && !isCaught(name, mutant),
  );
  expect(survivors).toEqual([]);
});

test.each(ON_THE_TABLEAU)('every change of a coefficient in %s fails the tableau', async (name) => {
  for (const mutant of mutants(FORMULAS[name])) {
    FORMULAS[name] = mutant;
    const { verdict } = await runQuick('runge-kutta/tableau-proof', { tableau: namedTableau('gauss2') });
    expect(verdict, mutant).toBe('fail');
  }
});

test('a changed formula fails its check, which prints what is left over', async () => {
  FORMULAS.slopeEquation = FORMULAS.slopeEquation.replace('-1/2 u_x^2', '-1/3 u_x^2');
  const { verdict, explanation, measurements } = await runQuick('characteristics/slope-equation-proof');
  expect(verdict).toBe('fail');
  expect(explanation).toContain('the left side less the right is -1/6 u_x^2.');
  expect(measurements.find(({ holds }) => !holds)).toMatchObject({
    value: 1,
    counterexample: ['-1/6 u_x^2'],
  });
});

test.each([
  ['nonlocal-form/solver-drift', 'equation', '3 u u_x', '2 u u_x'],
  ['prop-2.2/solver-system', 'S', '1/2 u^3', '1/3 u^3'],
  ['prop-2.2/local-law', 'w', '1/4', '1/3'],
] as const)('%s notices that the solver no longer follows %s', async (id, name, from, to) => {
  FORMULAS[name] = FORMULAS[name].replace(from, to);
  expect((await runQuick(id)).verdict).toBe('fail');
});
