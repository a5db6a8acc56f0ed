import type { FindingText } from '../statement.js';

export const projectionDefect: FindingText = {
  id: 'projection-defect',
  number: 3,
  weight: 'error',
  title: 'The local law behind Theorem 3.1 has a projection defect',
  place: 'Proof of Theorem 3.1',
  description: String.raw`The proof drops $\mathbf dZ\wedge P_N[S''\,\mathbf dZ]$ at each point, but only its integral is zero. The local law therefore has this term on its right side. The flux integral in the theorem is that of a derivative over the torus, which is zero for any fields whatever.`,
  consequence: String.raw`The theorem stands, since it is stated under the integral. It says that $\Omega_N$ is kept, and does not give a local conservation law for the scheme.`,
  statements: ['thm-3.1'],
};
