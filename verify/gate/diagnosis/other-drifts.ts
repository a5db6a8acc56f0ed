// Drifts that a solver may have in place of F_N, each tested against the one that was measured at U.
import { range } from '#arrays';
import { PAPER_LENGTH } from '#paper/cases/paper-data';
import { driftOnGrid } from '#paper/controls/drifts';
import {
  combination,
  dx,
  type Field,
  lambda,
  meanOf,
  productOnGrid,
  project,
  square,
  times,
  withModes,
} from '#spectral';
import { formatNumber } from '#text/format';
import { trueDrift } from '../known-solvers.js';
import { modesText, withPartsSwapped } from '../modes.js';
import { largest } from '../tolerance.js';
import type { Comparison } from './field-comparison.js';
import { factorText, type Hypothesis } from './hypotheses.js';

export function otherDrifts(U: Field, drift: Comparison): Hypothesis[] {
  return [...conventions(U, drift), ...otherFormulas(U, drift), ...truncations(U, drift)];
}

function conventions(U: Field, drift: Comparison): Hypothesis[] {
  const { found, expected } = drift;
  const [factor] = drift.multiplesOf([expected]) ?? [];
  return [
    () =>
      largest(found) < 1e-6 * largest(expected) &&
      'The state does not move: the drift is zero, or no step is taken.',
    () =>
      drift.wrongModes().length === 0 &&
      `The mean drifts at the rate ${formatNumber(meanOf(found))}, but must stay zero: P_N removes mode 0.`,
    () =>
      drift.isExplainedBy({ ...trueDrift({ ...U, length: PAPER_LENGTH }), length: U.length }) &&
      'The drift is that of the length 2π whatever the request says: the wavenumbers must be 2πk/length.',
    () =>
      drift.isExplainedBy(times(-1, expected)) &&
      'The wave runs backwards: the drift has the wrong sign, or the sines have ' +
        '(the coefficient of exp(ikμx) is (cos − i sin)/2).',
    () =>
      drift.isExplainedBy(withPartsSwapped(trueDrift(withPartsSwapped(U)))) &&
      'The arrays cos and sin are taken for each other.',
    () =>
      factor !== undefined &&
      `The drift is ${factorText(factor)} times what it should be: check dt, the weights b (their sum is 1) ` +
        'and the normalisation of the transforms.',
  ];
}

export function otherFormulas(U: Field, drift: Comparison, decimals: number = 7): Hypothesis[] {
  const term = (f: Field): Field => times(-1, project(dx(f), U.modes));
  const [transport, u2, ux2] = [times(1 / 2, square(U)), square(U), square(dx(U))];
  const linear = {
    'uₓₓ, a viscosity': dx(dx(U)),
    'u, a damping': U,
    'uₓ, a transport': dx(U),
    'uₓₓₓₓ, a hyperviscosity': dx(dx(dx(dx(U)))),
  };
  return [
    () => {
      const multiples = drift.multiplesOf([transport, lambda(u2), lambda(ux2)].map(term));
      if (!multiples) return undefined;
      const [a, b, c] = multiples.map((multiple) => formatNumber(Number(multiple.toFixed(decimals)), 7));
      return `A coefficient is wrong: the solver's drift is −[a u uₓ + ∂ₓΛ(b u² + c uₓ²)] with a = ${a}, b = ${b}, c = ${c}, but they must be 1, 1, 0.5.`;
    },
    () =>
      drift.isExplainedBy(term(combination([1, 1, 1 / 2], [transport, u2, ux2]))) &&
      'Λ = (1 − ∂ₓ²)⁻¹ is missing from the pressure term.',
    ...Object.entries(linear).map(([name, extra]) => () => {
      const [, multiple] = drift.multiplesOf([drift.expected, extra]) ?? [];
      return multiple !== undefined && `The drift has an extra term: ${formatNumber(multiple, 2)} ${name}.`;
    }),
  ];
}

function truncations(U: Field, drift: Comparison): Hypothesis[] {
  const N = U.modes;
  const wrong = drift.wrongModes();
  const factor = drift.modeFactors();
  // On M points the product's mode 2N lands on M − 2N, the lowest mode that is wrong.
  const grids = [2 * N + wrong[0], 2 * N + 1, 2 * N + 2, 2 * N].filter((points) => points <= 3 * N);
  const cuts = [...range(Math.min(N - 1, 24)).map((lost) => N - 1 - lost), Math.floor((2 * N) / 3), N >> 1];
  return [
    ...grids.map(
      (points) => () =>
        [driftOnGrid, advectiveDriftOnGrid].some((F) => drift.isExplainedBy(F(U, points))) &&
        `Products are aliased: with N = ${N} they are formed on ${points} points; use at least 3N+1 points.`,
    ),
    () =>
      factor &&
      (wrong.every((k) => Math.abs(factor(k)) < 1e-4)
        ? `The drift leaves out ${modesText(wrong)} of ${N}: all modes up to and including N must move.`
        : `The drift is filtered in ${modesText(wrong)} of ${N}: mode ${wrong[wrong.length - 1]} is multiplied by ${factorText(factor(wrong[wrong.length - 1]))}.`),
    ...cuts.map((kept) => () => {
      const low = withModes(U, kept);
      return (
        [withModes(trueDrift(low), N), trueDrift(withModes(low, N))].some((F) => drift.isExplainedBy(F)) &&
        `The drift uses only the modes up to ${kept} of ${N}: keep all N, and pad the grid to 3N+1 points instead of cutting modes.`
      );
    }),
  ];
}

/** With u uₓ formed on the grid, which aliases otherwise than ∂ₓ(½u²). */
function advectiveDriftOnGrid(u: Field, points: number): Field {
  const [u2, ux2] = [u, dx(u)].map((f) => dx(lambda(productOnGrid(f, f, points))));
  return project(combination([-1, -1, -1 / 2], [productOnGrid(u, dx(u), points), u2, ux2]), u.modes);
}
