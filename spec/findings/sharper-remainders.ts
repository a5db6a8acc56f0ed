import type { FindingText } from '../statement.js';

export const sharperRemainders: FindingText = {
  id: 'sharper-remainders',
  number: 17,
  weight: 'remark',
  title: 'Two of the error terms of Theorem 3.2 can be sharpened',
  place: '(3.18) and (3.26)',
  description: String.raw`The paper leaves the constant in $\widehat C$ open. If $|y^k| \le B$ and $|y^{k+1} - y^k| \le K\tau$, the square of the interpolant is within $2BK\tau$ of $(y^k)^2$, so $2BK$ will do. And the projection remainder falls like $N^{-1}$, where the paper has $N^{-1/2}$: a stage has no mode above $N$, so its mode $j$ carries only the top $j$ modes across the cut. A wave with a ripple at mode $N$ shows that $N^{-1}$ is the true rate.`,
  consequence: String.raw`The theorem stands. An amendment that puts $N^{-1}$ for $N^{-1/2}$ in these places is true, and passes.`,
  statements: ['thm-3.2', 'slope-balance'],
};
