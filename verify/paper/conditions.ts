import { TABLEAU_TOLERANCE } from '#algebra';
import { greatest, total } from '#arrays';
import type { Tableau } from '#galerkin';
import { type Conditions, type MethodAndProblem, whyUnmet } from '#harness';
import { mathjs } from '#mathjs';
import type { Problem } from '#problem/problem';
import type { Condition } from '#spec/statements/hypotheses';
import { isConstant, l2Norm, meanOf } from '#spectral';

/** The greatest violation of bᵢaᵢⱼ + bⱼaⱼᵢ = bᵢbⱼ and Σ bᵢ = 1. */
function symplecticDefect({ a, b }: Tableau): number {
  const defects = b.flatMap((_, i) => b.map((_, j) => b[i] * a[i][j] + b[j] * a[j][i] - b[i] * b[j]));
  return greatest([...defects, total(b) - 1].map(Math.abs));
}

function isInvertible({ a }: Tableau): boolean {
  // By Hadamard's inequality the determinant is at most the product of the rows' lengths.
  const scale = a.reduce((product, row) => product * Math.hypot(...row), 1);
  return Math.abs(mathjs().det(a.map((row) => [...row]))) > TABLEAU_TOLERANCE * scale;
}

function isForced({ sigma, initial }: Problem): boolean {
  return sigma.slice(0, initial.modes).some((σ) => σ !== 0);
}

export const CONDITIONS: Conditions<Condition> = {
  symplectic: {
    holds: ({ tableau }) => symplecticDefect(tableau) <= TABLEAU_TOLERANCE,
    otherwise: 'the tableau does not meet the symplectic condition',
  },
  invertible: {
    holds: ({ tableau }) => isInvertible(tableau),
    otherwise: 'the Butcher matrix is not invertible',
  },
  'nonnegative-weights': {
    holds: ({ tableau }) => tableau.b.every((weight) => weight >= 0),
    otherwise: 'the tableau has a negative weight, and b ≥ 0 is needed',
  },
  'zero-mean': {
    // Sampled data of mean zero keeps a mean the size of its round-off.
    holds: ({ problem }) =>
      !problem ||
      Math.abs(meanOf(problem.initial)) * Math.sqrt(problem.initial.length) <=
        1e-13 * l2Norm(problem.initial),
    otherwise: 'the initial state has a mean, and the zero-mean space is needed',
  },
  noisy: { holds: ({ problem }) => !problem || isForced(problem), otherwise: 'the problem has no noise' },
  nontrivial: {
    holds: ({ problem }) => !problem || isForced(problem) || !isConstant(problem.initial),
    otherwise: 'the state is constant and there is no noise, which leaves nothing to measure',
  },
  'step-under-root-n': {
    holds: ({ problem }) => !problem || problem.dt * Math.sqrt(problem.initial.modes) <= 1,
    otherwise: 'τ√N is above 1',
  },
};

/** Says which of these conditions fail, or gives undefined if all hold. */
export function unmetConditions(names: readonly Condition[], run: MethodAndProblem): string | undefined {
  return whyUnmet(names, run, CONDITIONS);
}
