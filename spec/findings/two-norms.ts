import type { FindingText } from '../statement.js';

export const twoNorms: FindingText = {
  id: 'two-norms',
  number: 1,
  weight: 'gap',
  title: 'The paper uses two norms',
  place: 'Section 2, the definition of the Hʳ norm, and Section 4, k_th',
  description: String.raw`Section 2 defines $\|f\|_{H^r}^2$ as a sum over Fourier coefficients that carry a factor $1/L$. Section 4 does not define its energy $\mathcal E_N$. Taken as half the squared norm, it has the slope $k_{\mathrm{th}}$ only for the norm as an integral over the period, whose square is $L$ times that sum.`,
  consequence: String.raw`No theorem changes, since each holds in either norm once its constants are taken in the same one. We use integrals throughout; with $E = \tfrac12\|u\|_{H^1}^2$, $C_\Phi = 2k_{\mathrm{th}}$.`,
  statements: ['prop-3.1', 'energy-law', 'fig-4.2'],
};
