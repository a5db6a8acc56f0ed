// Drifts that a solver may have in place of F_N, each tested against the one that was measured at U.
import { range } from '#arrays';
import { Comparison } from '#gate/diagnosis/comparison';
import { factorText, type Hypothesis } from '#gate/diagnosis/hypotheses';
import { modesText, withPartsSwapped } from '#gate/diagnosis/modes';
import { PAPER_LENGTH } from '#paper/cases/paper-data';
import { driftOnGrid } from '#paper/controls/drifts';
import { combination, dx, type Field, lambda, meanOf, productOnGrid, project, withModes } from '#spectral';
import { formatNumber } from '#text/format';
import { trueDrift } from '../known-solvers.js';

export function otherDrifts(U: Field, drift: Comparison): Hypothesis[] {
  return [
    drift.wrongModes().length === 0 &&
      `The mean drifts at the rate ${formatNumber(meanOf(drift.found))}, but must stay zero: P_N removes mode 0.`,
    () =>
      drift.isExplainedBy({ ...trueDrift({ ...U, length: PAPER_LENGTH }), length: U.length }) &&
      'The drift is that of the length 2π whatever the request says: the wavenumbers must be 2πk/length.',
    () =>
      drift.isExplainedBy(withPartsSwapped(trueDrift(withPartsSwapped(U)))) &&
      'The arrays cos and sin are taken for each other.',
  ];
}

export function truncations(U: Field, drift: Comparison): Hypothesis[] {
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

/** The drift written a second way, since u uₓ formed on a grid has other aliases than ∂ₓ(½u²). */
function advectiveDriftOnGrid(u: Field, points: number): Field {
  const [u2, ux2] = [u, dx(u)].map((f) => dx(lambda(productOnGrid(f, f, points))));
  return project(combination([-1, -1, -1 / 2], [productOnGrid(u, dx(u), points), u2, ux2]), u.modes);
}
