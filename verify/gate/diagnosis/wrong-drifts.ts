// Drifts that a solver of any equation may have by mistake. Each is tested against the drift that was measured at u.
import { dx, type Field, withModes } from '#spectral';
import { formatNumber } from '#text/format';
import { driftOf, type Equation, type Term } from '../equation.js';
import { Comparison } from './comparison.js';
import { factorText, type Hypothesis } from './hypotheses.js';
import { largest } from './modes.js';

/** Fewer modes are so few numbers that a model with free parameters can fit even round-off. */
const LEAST_MODES_TO_FIT = 4;

/** `decimals` is the number of decimals to which the measurement gives a coefficient. */
export function wrongDrifts(equation: Equation, u: Field, drift: Comparison, decimals: number): Hypothesis[] {
  const factor = drift.factor();
  return [
    largest(drift.found) < 1e-6 * largest(drift.expected) &&
      'The wave does not move: the drift is zero, or no step is taken.',
    factor !== undefined &&
      (Math.abs(factor + 1) < 1e-2
        ? 'The wave runs backwards: the drift or the first derivative has the wrong sign. ' +
          'In a Fourier series, the coefficient of exp(ikμx) is (cos − i sin)/2.'
        : `The drift is ${factorText(factor)} times what it should be: check dt, the weights of the stages (their sum is 1), ` +
          'and the scaling of the first derivative or of the transforms.'),
    ...(u.modes < LEAST_MODES_TO_FIT ? [] : fittedDrifts(equation, u, drift, decimals)),
  ];
}

function fittedDrifts(equation: Equation, u: Field, drift: Comparison, decimals: number): Hypothesis[] {
  const valueOf = (term: Pick<Term, 'of'>): Field => withModes(term.of(u), u.modes);
  return [
    () => wrongLength(equation, u, drift),
    () => {
      const found = drift.multiplesOf(equation.terms.map(valueOf));
      const values = found?.map(
        (value, j) => `${'abcdefghijklmnopqrs'[j]} = ${formatNumber(Number(value.toFixed(decimals)), 7)}`,
      );
      const right = equation.terms.map(({ coefficient }) => coefficient).join(', ');
      return (
        values &&
        `A coefficient is wrong: the solver's drift is ${equation.withLetters} with ${values.join(', ')}, but they must be ${right}.`
      );
    },
    ...[...linearTerms(equation), ...equation.strayTerms].map((term) => () => {
      const [, multiple] = drift.multiplesOf([drift.expected, valueOf(term)]) ?? [];
      return (
        multiple !== undefined && `The drift has an extra term: ${formatNumber(multiple, 2)} ${term.name}.`
      );
    }),
  ];
}

/** The mistakes that are peculiar to this equation. */
export function lookalikesOf({ lookalikes }: Equation, u: Field, drift: Comparison): Hypothesis[] {
  if (u.modes < LEAST_MODES_TO_FIT) return [];
  return lookalikes.map(({ drift: model, cause }) => () => {
    const factor = drift.fittedFactor((tried) => withModes(model(u, tried), u.modes));
    return factor !== undefined && cause(factorText(factor));
  });
}

function wrongLength(equation: Equation, u: Field, drift: Comparison): string | undefined {
  const L = u.length;
  const factor = drift.fittedFactor((tried) => ({
    ...driftOf(equation, { ...u, length: tried * L }),
    length: L,
  }));
  if (factor === undefined) return undefined;
  const remark = Math.abs(factor * L - 2 * Math.PI) < 1e-3 ? ', which is 2π,' : '';
  return (
    `The drift is that of the length ${formatNumber(factor * L, 5)}${remark} where the request has ${formatNumber(L, 5)}. ` +
    "The spacing length/n and the wavenumbers 2πk/length must come from this request's length, for every request anew. " +
    'A grid solver for one length says so in grid.length.'
  );
}

function linearTerms({ fields: [u] }: Equation): Omit<Term, 'coefficient'>[] {
  return [
    { name: `${u}ₓₓ, a viscosity`, of: (f) => dx(dx(f)) },
    { name: `${u}, a damping`, of: (f) => f },
    { name: `${u}ₓ, a transport`, of: dx },
    { name: `${u}ₓₓₓₓ, a hyperviscosity`, of: (f) => dx(dx(dx(dx(f)))) },
  ];
}
