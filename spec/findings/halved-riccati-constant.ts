import type { FindingText } from '../statement.js';

export const halvedRiccatiConstant: FindingText = {
  id: 'halved-riccati-constant',
  number: 13,
  weight: 'remark',
  title: 'Half of C₂ would do',
  place: 'Proof of Theorem 2.1',
  description: String.raw`The proof drops the pressure by $A \ge 0$. More is true: $A = \Lambda(u^2 + \tfrac12 u_x^2) \ge \tfrac12 u^2$ at every point, because $u^2 + u_x^2 \ge \pm(u^2)_x$ can be integrated by parts under each half of the kernel $\tfrac12 e^{-|x|}$. This is a standard estimate for the equation, usually credited to Constantin and Escher (Acta Mathematica 181, 1998), whose paper we have not consulted. So $u^2 - A \le \tfrac12 u^2$, and the same proof goes through with $C_2/2$. It does with nothing less: at the crest of a wave close to a peakon, the inequality for the slope uses nearly all of that half.`,
  consequence: String.raw`The theorem stands. With half the constant it admits slopes that are $\sqrt2$ times gentler and gives an earlier $T_0$, which for the pulse with $T = 1.6$ and the $C_0$ for mean zero lies before $T$ at $\varepsilon = 1$ too.`,
  statements: ['thm-2.1', 'characteristics'],
};
