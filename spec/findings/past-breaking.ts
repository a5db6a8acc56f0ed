import type { FindingText } from '../statement.js';

export const pastBreaking: FindingText = {
  id: 'past-breaking',
  number: 7,
  weight: 'error',
  title: 'The energy experiment runs far past breaking',
  place: 'Section 4, first paragraph, and Figure 4.2',
  description: String.raw`The paper places its energy test on a smooth interval before breaking. Without noise its initial profile breaks early in the run, which goes on to $T = 50$. The modes cease to resolve the front even earlier. From about the time of breaking a large share of the energy sits in the highest of them, and $U_N$ no longer approximates a smooth solution.`,
  consequence: String.raw`No theorem changes: Proposition 3.1 is about the discrete solution, resolved or not. Figure 4.2 illustrates that law, and not the energy law of the equation, which holds up to breaking.`,
  statements: ['fig-4.2'],
};
