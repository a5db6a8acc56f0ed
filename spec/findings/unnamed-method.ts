import type { FindingText } from '../statement.js';

export const unnamedMethod: FindingText = {
  id: 'unnamed-method',
  number: 5,
  weight: 'remark',
  title: 'The experiments do not name their Runge-Kutta method',
  place: 'Section 4',
  description: String.raw`Section 3 allows any symplectic tableau, and Section 4 does not say which one it ran. We take the implicit midpoint rule unless told otherwise. The published numbers cannot identify the method: the strong error comes from the splitting, so methods of order two and four give nearly the same one, and every symplectic method obeys the same energy law.`,
  consequence: String.raw`No theorem changes. Agreement with Figures 4.1 and 4.2 supports the splitting and the treatment of the noise; it says little about the tableau.`,
  statements: ['fig-4.1', 'fig-4.2'],
};
