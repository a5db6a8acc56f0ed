// Equations that a solver may have in place of the stated one. Each is fitted to what was measured, the simplest first.
import { spelling } from '#algebra';
import { ONE } from '#algebra/language/build';
import type { Monomial } from '#claims/edits';
import type { Equation } from '#claims/equation';
import { formatNumber } from '#text/format';
import {
  coefficientDials,
  type Dial,
  dialled,
  extraTermDials,
  multipleText,
  withOpenParameters,
} from './dials.js';
import { factorText, type Hypothesis } from './hypotheses.js';
import { Evidence, expectedBy, largestIn, type Model, modesOf, type Probe } from './probe.js';

/** Fewer modes are so few numbers that a model with free parameters can fit even round-off. */
const LEAST_MODES_TO_FIT = 4;

export function evidenceAgainst(equation: Equation, probes: readonly Probe[]): Evidence {
  return new Evidence(probes, (probe) => expectedBy(equation, probe));
}

/** Mistakes in the drift as a whole, then those that are `known` for this equation, then those in its terms. */
export function wrongDrifts(equation: Equation, evidence: Evidence, ...known: Hypothesis[]): Hypothesis[] {
  const { probes, expected } = evidence;
  const [factor] = evidence.fitted((probe, [c]) => expected(probe).map((value) => c * value), [1]) ?? [];
  return [
    probes.every((probe) => largestIn(probe.found) < 1e-6 * largestIn(expected(probe))) &&
      'The wave does not move: the drift is zero, or no step is taken.',
    factor !== undefined &&
      (Math.abs(factor + 1) < 1e-2
        ? 'The wave runs backwards: the drift or the first derivative has the wrong sign. ' +
          'In a Fourier series, the coefficient of exp(ikμx) is (cos − i sin)/2.'
        : `The drift is ${factorText(factor)} times what it should be: check dt, the weights of the stages (their sum is 1), ` +
          'and the scaling of the first derivative or of the transforms.'),
    ...(modesOf(probes[0]) < LEAST_MODES_TO_FIT
      ? []
      : [() => wrongLength(evidence), ...known, ...wrongTerms(equation, evidence)]),
  ];
}

export function wrongTerms(equation: Equation, evidence: Evidence): Hypothesis[] {
  const alone = (dial: Dial) => (): string | undefined => {
    const found = fittedWithPowers(evidence, dialled(equation, [dial]), dial.right);
    return found && `The answers fit another equation. ${inFormula(dial, ...found)}`;
  };
  const coefficients = coefficientDials(equation);
  return [
    ...coefficients.map(alone),
    ...Object.keys(evidence.probes[0].parameters).map(
      (name) => () => wrongParameter(equation, evidence, name),
    ),
    ...extraTermDials(equation).map(alone),
    () => wrongCoefficients(equation, evidence, coefficients),
  ];
}

function inFormula({ formula, text }: Dial, value: number, powers: Monomial = {}): string {
  return `In ${spelling(formula.tree)}, the solver ${text(value, powers)}.`;
}

/** The model's one number, as a constant or else as a multiple of a power of one parameter. */
function fittedWithPowers(
  evidence: Evidence,
  model: Model | undefined,
  start: number,
): [number, Monomial] | undefined {
  const [clearest] = evidence.wrong;
  const [there] = (model && evidence.fitted(model, [start], [clearest])) ?? [];
  if (!model || there === undefined) return undefined;
  const laws = [1, -1, 2, -2, 1 / 2].flatMap((exponent) =>
    [...Object.keys(clearest.parameters), 'L'].map((name): Monomial => ({ [name]: exponent })),
  );
  for (const powers of [{}, ...laws]) {
    const valueAt = ({ parameters, length }: Probe): number =>
      Object.entries<number>(powers).reduce(
        (so, [name, exponent]) => so * (parameters[name] ?? length) ** exponent,
        1,
      );
    const found = evidence.fitted(
      (probe, [c]) => model(probe, [c * valueAt(probe)]),
      [there / valueAt(clearest)],
    );
    if (found) return [found[0], powers];
  }
  return undefined;
}

function wrongParameter({ source }: Equation, evidence: Evidence, name: string): string | undefined {
  const found = fittedWithPowers(
    evidence,
    withOpenParameters(source, [name]),
    evidence.wrong[0].parameters[name],
  );
  return (
    found &&
    `The answers fit the equation with ${multipleText(found[0], ONE, found[1])} in place of ${name}, wherever that stands.`
  );
}

/** All coefficients are fitted at once. Then each is set right again, unless the fit needs it. */
function wrongCoefficients(
  equation: Equation,
  evidence: Evidence,
  dials: readonly Dial[],
): string | undefined {
  const model = dialled(equation, dials);
  if (!model) return undefined;
  const fittedAmong = (free: readonly Dial[]): number[] | undefined =>
    evidence.fitted(
      (probe, numbers) =>
        model(
          probe,
          dials.map((dial) => numbers[free.indexOf(dial)] ?? dial.right),
        ),
      free.map(({ right }) => right),
    );
  if (!fittedAmong(dials)) return undefined;
  const needed = dials.reduceRight((free, dial) => {
    const others = free.filter((one) => one !== dial);
    return fittedAmong(others) ? others : free;
  }, dials);
  const changes = fittedAmong(needed)?.map((value, k) => inFormula(needed[k], value));
  return changes && `The answers fit another equation. ${changes.join(' ')}`;
}

/** Each request may have been answered on another wrong length. */
function wrongLength(evidence: Evidence): string | undefined {
  const model: Model = (probe, [length]) => evidence.expected({ ...probe, length: Math.abs(length) });
  const wrong = evidence.probes.filter((probe) => evidence.wrong.includes(probe));
  const lengths = wrong.map((probe) => evidence.fitted(model, [probe.length], [probe])?.[0] ?? NaN);
  if (!lengths.every((length) => length > 0)) return undefined;
  const remark = Math.abs(lengths[0] - 2 * Math.PI) < 5e-3 ? ', which is 2π,' : '';
  return (
    `The drift is that of the length ${formatNumber(lengths[0], 5)}${remark} where the request has ${formatNumber(wrong[0].length, 5)}. ` +
    "The spacing length/n and the wavenumbers 2πk/length must come from this request's length, for every request anew. " +
    'A grid solver for one length says so in grid.length.'
  );
}
