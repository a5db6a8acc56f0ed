// What a solver in the grid protocol is held to: the equation and its own claims, and not the paper's scheme.
import type { Statement } from './statement.js';

const common = { hypotheses: [], dependsOn: [] };

/** `equations` are in TeX. */
export const gridStatementsOf = (equations: readonly string[]): Statement[] => [
  {
    ...common,
    id: 'equation',
    title: 'The solver solves the equation',
    place: 'Any solver',
    claim: `The solver converges to the periodic solution of ${equations.map((tex) => `$${tex}$`).join(' and ')}.`,
    notChecked: [
      'Kinks, shocks, wave breaking and long times: the waves are smooth, and are followed for a part of their life.',
    ],
  },
  {
    ...common,
    id: 'orders',
    title: 'It has the orders that it claims',
    place: 'Its claim',
    claim: String.raw`On smooth solutions the error is at most $C(\tau^p + h^q)$, with the claimed orders $p$ and $q$.`,
    notChecked: [
      'An error of lower order that is still the smaller one on the finest grid or in the shortest step.',
    ],
  },
  {
    ...common,
    id: 'invariants',
    title: 'It keeps what it claims to keep',
    place: 'Its claim',
    claim:
      'The mean and the energy, where claimed, are kept exactly, and not only to the order of the scheme.',
    notChecked: ['An invariant of variables that the solver does not return, such as those of particles.'],
  },
  {
    ...common,
    id: 'noise',
    title: 'It solves the equation with noise',
    place: 'Its claim',
    claim: 'Given the increments of the noise, the solver converges to the solution on that path.',
    notChecked: ['The draws of a solver that makes its own noise: here all increments are given.'],
  },
];

export const GRID_STATEMENTS: readonly Statement[] = gridStatementsOf([
  'u_t - u_{xxt} + 3uu_x = 2u_xu_{xx} + uu_{xxx}',
]);
