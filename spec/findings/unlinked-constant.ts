import type { FindingText } from '../statement.js';

export const unlinkedConstant: FindingText = {
  id: 'unlinked-constant',
  number: 16,
  weight: 'gap',
  title: 'The constant of Theorem 3.2 is never tied to the data',
  place: 'Theorem 3.2, and the paragraphs before and after it',
  description: String.raw`The theorem needs $y^0 < -\sqrt{\widehat C}$. The paper's only bound on $\widehat C$ goes through $C_{2,\mathrm{st}} \le 2C_0^2M_T^{1/2}$, and the embedding gives $(y^0)^2 \le C_0^2M_T^{1/2}$, so this bound can never show the condition to hold. The consistency with Theorem 2.1 that the paper claims needs $C_{2,\mathrm{st}} \le C_2(T) + O(\tau)$, which it does not prove. Moreover $C_T$, and with it $T^*$, depends on the very bound $M_T$ that the theorem is to rule out.`,
  consequence: String.raw`The theorem stands as an implication. The missing step can be supplied: a stage lies within $O(\tau)$ of $U^k$ in $H^1$, and Proposition 3.1 gives the mean energy of $U^k$. For a fixed $M_T$, $\widehat C$ then tends to $C_2(T)$ as $N$ grows and $\tau N^{1/2}$ falls. The computed difference falls like $\tau$.`,
  statements: ['thm-3.2'],
};
