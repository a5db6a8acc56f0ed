// Minor findings about the equation: Section 2 of the paper.
import type { PaperFinding } from './paper-finding.js';

export const minimumDifferentiated: PaperFinding = {
  id: 'minimum-differentiated',
  number: 22,
  weight: 'gap',
  title: 'The least slope is differentiated without a reason',
  place: 'Proof of Proposition 2.3',
  description:
    "The proof takes $m'(t) = r_t(t, x_t)$ at a minimiser for almost every $t$, and concludes from the sign of $m'$ that $m$ decreases. Both steps need $m$ to be locally absolutely continuous, and the paper gives neither an argument nor a source. This is a reading of the text: nothing is computed.",
  consequence:
    'The proposition stands. Since $s > 5/2$, $r_t$ is bounded on compact intervals of time, so $r$ is locally Lipschitz in $t$, uniformly in $x$, and so is its minimum.',
  statements: ['prop-2.3'],
  formulas: ['leastSlopeRate', 'steepening'],
  letter: {
    point: 'The minimum $m(t)$ is differentiated without a reason why it is absolutely continuous.',
    remedy: 'A sentence or a reference would do.',
  },
};

export const embeddingConstant: PaperFinding = {
  id: 'embedding-constant',
  number: 10,
  weight: 'remark',
  title: 'C₀ has no stated value, and is smaller for mean zero',
  place: 'Theorem 2.1, and the definition before Theorem 3.2',
  description: String.raw`The paper takes $C_0$ to be the norm of the embedding of $H^1$ in $L^\infty$, and gives no value. That norm has $C_0^2 = \tfrac12\coth\tfrac L2$. The solution has mean zero, and on such fields $C_0^2$ is $1/L$ less. With the paper's constant, the theorem promises no breaking of the pulse within the $T = 1.6$ of Section 4, even without noise; it needs a slightly larger $T$. With the smaller one it does promise it for $\varepsilon \le 0.5$, though not for $\varepsilon = 1$.`,
  consequence: String.raw`The theorem stands with either constant. Whether it covers the paper's own experiment depends on the choice; the checks use the sharp constant for mean zero, and the least $T$ that the theorem admits.`,
  statements: ['thm-2.1'],
  formulas: ['C_0', 'embedding'],
  letter: {
    point: 'No value is given for $C_0$, and a smaller one serves for mean zero.',
    evidence: String.raw`At $L = 2\pi$, $C_0^2$ falls from $«C₀² on H¹»$ to $«C₀² for mean zero»$.`,
    remedy: 'Please state it, since it decides whether the theorem covers the pulse of Section 4.',
  },
};

export const halvedRiccatiConstant: PaperFinding = {
  id: 'halved-riccati-constant',
  number: 13,
  weight: 'remark',
  title: 'Half of C₂ would do',
  place: 'Proof of Theorem 2.1',
  description: String.raw`The proof drops the pressure by $A \ge 0$. More is true: $A = \Lambda(u^2 + \tfrac12 u_x^2) \ge \tfrac12 u^2$ at every point, because $u^2 + u_x^2 \ge \pm(u^2)_x$ can be integrated by parts under each half of the kernel $\tfrac12 e^{-|x|}$. This estimate is not new. So $u^2 - A \le \tfrac12 u^2$, and the same proof goes through with $C_2/2$. It does with nothing less: at the crest of a wave close to a peakon, the inequality for the slope uses nearly all of that half.`,
  consequence: String.raw`The theorem stands. With half the constant it admits slopes that are $\sqrt2$ times gentler and gives an earlier $T_0$, which for the pulse with $T = 1.6$ and the $C_0$ for mean zero lies before $T$ at $\varepsilon = 1$ too.`,
  statements: ['thm-2.1', 'characteristics'],
  formulas: ['C_2', 'pressurePositive', 'pressureDropped', 'meanRiccati'],
  letter: {
    point: String.raw`The bound $A \ge \frac12u^2$ holds where $A \ge 0$ is used.`,
    evidence: String.raw`The worst datum that was found needed $«greatest share of C₂»\,C_2$.`,
    remedy: 'The constant $C_2$ can be halved.',
  },
};

export const needlessMoment: PaperFinding = {
  id: 'needless-moment',
  number: 19,
  weight: 'remark',
  title: 'Theorem 2.1 does not seem to need its moment assumption',
  place: 'Theorem 2.1, (2.21)',
  description: String.raw`Let $Z$ be $\Lambda\Phi W$. Then $\|u - Z\|_{H^1}^2$ changes at the rate $-2\langle Z, F(u)\rangle_{H^1}$, and $\langle Z, F(u)\rangle_{H^1} = \int Z_x(\tfrac32u^2 + \tfrac12u_x^2) + Z_{xx}uu_x\,dx$. These two identities are proved in exact arithmetic, and the rest is argued. The rate is at most $(3\|Z_x\|_\infty + \|Z_{xx}\|_\infty)\|u\|_{H^1}^2$, for which $s > 5/2$ is enough. As $Z$ is a centred Gaussian process, it stays below any $\delta$ in $H^s$ up to $T$ with positive probability. On that event $\|u\|_{H^1}^2 \le \|u_0\|_{H^1}^2 + O(\delta)$, and by (2.18) the slope $r$ along the characteristic obeys $dr/dt \le -\tfrac12(1 - \delta)r^2 + C_0^2\|u_0\|_{H^1}^2 + O(\delta)$. For small $\delta$ it reaches $-\infty$ before $T_0$.`,
  consequence: String.raw`The theorem stands. This argument takes no expectation, so it needs neither (2.21) nor the term $C_\Phi T$ in the condition on the slope.`,
  statements: ['thm-2.1'],
  formulas: ['momentAssumption'],
  letter: {
    point: String.raw`Assumption (2.21) seems unnecessary. With positive probability $Z$ stays small in $H^s$. The energy then hardly changes, because $\langle Z, F(u)\rangle_{H^1} = \int Z_x(\frac32u^2 + \frac12u_x^2) + Z_{xx}uu_x$, and the Riccati argument runs on each such path.`,
    remedy: 'The authors may wish to drop it.',
  },
};

export const steepnessNotNecessary: PaperFinding = {
  id: 'steepness-not-necessary',
  number: 20,
  weight: 'remark',
  title: 'The condition on the slope is far from necessary',
  place: 'Theorem 2.1',
  description: String.raw`Without noise both sides of $y_0 < -\sqrt{C_2}$ grow in proportion to the amplitude, and no multiple of $\sin x$ meets it. Yet every one breaks. An odd wave stays odd, so $u$ stays zero at $x = \pi$, and the slope there obeys $dU/dt \le -\tfrac12U^2$: it reaches $-\infty$ by the time $2/|y_0|$. That bound is argued, and the breaking time itself is computed.`,
  consequence:
    'The theorem stands, since it claims only that its condition is sufficient. Data that miss the condition are not thereby safe from breaking.',
  statements: ['thm-2.1'],
  formulas: ['steepEnough'],
  letter: {
    point: String.raw`The condition on the slope is far from necessary: no multiple of $\sin x$ meets it.`,
    evidence: String.raw`Yet without noise $\sin x$ broke at $t = «breaks without noise»$, from a slope of $-1$ where the theorem asks for less than $«asks for, with the C₀ of H¹»$.`,
    remedy: 'A remark would help the reader.',
  },
};
