// The findings that a referee would raise first, in the order of their ranks.
import type { PaperFinding } from './paper-finding.js';

export const noCertainSurvival: PaperFinding = {
  id: 'no-certain-survival',
  number: 12,
  weight: 'gap',
  rank: 1,
  title: 'With noise, no time seems to be survived with probability one',
  place: 'Section 2.2, the hypothesis before the unstopped energy law; Theorem 2.1; (3.22)',
  description: String.raw`The unstopped energy law and the equation for $\mathbb E[U]$ assume $\mathbb P(\tau_\infty > T) = 1$. But a noise path that pushes one mode hard enough breaks even still water, as early as one likes: at the speed $v$ the time falls like $v^{-1/2}$. Brownian motion stays close to any such path with positive probability. If the breaking time depends continuously on the noise, which we have not proved, then $\mathbb P(\tau_\infty \le T) > 0$ for every $T > 0$ whenever $\Phi \ne 0$.`,
  consequence: String.raw`No theorem is overturned, and the stopped law needs no such hypothesis. With noise, the unstopped laws should be read as approximations, good while breaking is too rare to matter, and the conclusion of Theorem 2.1 would be trivial, since it would hold for any data. What its condition adds in the computed cases is that nearly every path breaks by $T_0$. Hypothesis (3.22) is then in doubt for every $T$ as well: on a path that breaks, the $H^3$ norm grows without bound with $N$, however rare the path. No sample of paths can show a moment to be uniform in $N$.`,
  statements: ['energy-law', 'characteristics', 'thm-2.1', 'lemma-2', 'thm-3.2'],
  formulas: ['noEarlyBreaking', 'meanEnergy', 'breakingProbability', 'uniformRegularity'],
  doubts: {
    'thm-2.1':
      'It may be true and say nothing: with noise its conclusion seems to hold for all data, steep or not.',
    'lemma-2': 'It may be true and say nothing: with noise its hypothesis (3.22) may never hold.',
    'thm-3.2': 'With noise its hypothesis (3.22) may never hold.',
  },
  letter: {
    point: String.raw`The unstopped energy law assumes $\mathbb P(\tau_\infty > T) = 1$. But a noise path that pushes one mode hard enough breaks even $u_0 = 0$, as early as one likes, and Brownian motion stays near such a path with positive probability. If the breaking time depends continuously on the noise, which I have not proved, this assumption fails whenever $\Phi \ne 0$. The conclusion of Theorem 2.1 then holds for all data, and (3.22) may never hold.`,
    evidence: String.raw`With $\varepsilon = 1$ and the first Brownian motion replaced by $vt$, the state $u_0 = 0$ broke at $t = «is 1 t and»$ for $v = 1$ and at $t = «is 10000 t and»$ for $v = 10^4$.`,
    remedy:
      'Please say whether these hypotheses can be met with noise. A lower bound on the probability in Theorem 2.1, and a stopped form of (3.22), would avoid the difficulty.',
  },
};

export const unlinkedConstant: PaperFinding = {
  id: 'unlinked-constant',
  number: 16,
  weight: 'gap',
  rank: 2,
  title: 'The constant of Theorem 3.2 is never tied to the data',
  place: 'Theorem 3.2, and the paragraphs before and after it',
  description: String.raw`The theorem needs $y^0 < -\sqrt{\widehat C}$. The paper's only bound on $\widehat C$ goes through $C_{2,\mathrm{st}} \le 2C_0^2M_T^{1/2}$, and the embedding gives $(y^0)^2 \le C_0^2M_T^{1/2}$, so this bound can never show the condition to hold. The consistency with Theorem 2.1 that the paper claims needs $C_{2,\mathrm{st}} \le C_2(T) + O(\tau)$, which it does not prove. Moreover $C_T$, and with it $T^*$, depends on the very bound $M_T$ that the theorem is to rule out.`,
  consequence: String.raw`The theorem stands as an implication. The missing step can be supplied: a stage lies within $O(\tau)$ of $U^k$ in $H^1$, and Proposition 3.1 gives the mean energy of $U^k$. For a fixed $M_T$, $\widehat C$ then tends to $C_2(T)$ as $N$ grows and $\tau N^{1/2}$ falls. The computed difference falls like $\tau$.`,
  statements: ['thm-3.2'],
  formulas: ['C_2st', 'C_Nτ', 'Chat', 'regularityEnds', 'stageEnergy', 'stageEnergyByMoment'],
  doubts: {
    'thm-3.2':
      'It stands as an implication, but the paper never shows that any data meet its condition on the slope.',
  },
  letter: {
    point: String.raw`The last part of the theorem needs $y_N^0 < -\widehat C^{1/2}$. The only bound given for $\widehat C$ passes through $C_{2,\mathrm{st}} \le 2C_0^2M_T^{1/2}$, while the embedding gives $(y_N^0)^2 \le C_0^2M_T^{1/2}$, so that bound can never establish the condition. The claimed consistency with Theorem 2.1 needs $C_{2,\mathrm{st}} \le C_2(T) + O(\tau)$, which is not proved. Also, $T^*$ depends on the very bound $M_T$ that is to be ruled out.`,
    evidence: String.raw`The missing estimate appears to be true: for the trigonometric profile $C_{2,\mathrm{st}}/C_2(T) - 1$ was $«τ = 0.02»$ at $\tau = 0.02$ and $«τ = 0.01»$ at $\tau = 0.01$.`,
    remedy: String.raw`I suggest proving it from Proposition 3.1, since each stage lies within $O(\tau)$ of $U_N^k$, and stating the condition in terms of the data.`,
  },
};

export const projectionDefect: PaperFinding = {
  id: 'projection-defect',
  number: 3,
  weight: 'error',
  rank: 3,
  title: 'Theorem 3.1 proves that the scheme is symplectic, and no local law',
  place: 'Theorem 3.1 and its proof',
  description: String.raw`The flux term of the theorem is the integral of a derivative over the torus, which is zero for any fields whatever. What remains is that $\Omega_N$ is kept: the scheme is symplectic. A multi-symplectic law would be local, and the scheme does not obey the local law. The proof seems to give it only because it drops $\mathbf dZ\wedge P_N[S''\,\mathbf dZ]$ at each point, where only the integral of this term is zero.`,
  consequence:
    'The identity in the theorem is true, and its proof is mended by keeping that step under the integral. It should be presented as symplecticity. The local law holds only with the dropped term on its right side.',
  statements: ['thm-3.1'],
  formulas: ['discreteSymplecticLaw'],
  corrects: {
    'thm-3.1':
      'Keep the proof under the integral, and read the result as symplecticity and not as a local law.',
  },
  letter: {
    point: String.raw`The flux term is the integral of a derivative over the torus, so it vanishes for any fields. The theorem thus says that the scheme is symplectic, and gives no local conservation law. The proof also drops $\mathbf dZ\wedge P_N[\nabla^2S_1\,\mathbf dZ]$ at each point, although only its integral is zero.`,
    evidence:
      'In a computed step the local law missed by $«left side of the local law»$, beside a flux term of $«its flux term»$, and the dropped term accounted for this to within $«less the defect»$.',
    remedy:
      'Please keep that step under the integral, and either present the result as symplecticity or state the local law with its remainder.',
  },
};

export const oneWayContinuation: PaperFinding = {
  id: 'one-way-continuation',
  number: 15,
  weight: 'gap',
  rank: 4,
  title: 'Under noise, the continuation criterion as printed says that every path breaks',
  place: 'Lemma 1, (2.3)',
  description: String.raw`The lemma equates two events: that $\tau_\infty$ is finite, and that the norm in $W^{1,\infty}$ is unbounded as $t \uparrow \tau_\infty$. But with $\Phi \ne 0$ the second also holds on almost every path that lives for ever. By (2.9), $\|u\|_{H^1}^2$ is its initial value, plus $C_\Phi t$, plus a martingale whose quadratic variation is at most $4C_\Phi\int\|u\|_{H^1}^2\,dt$. Were the norm bounded, the martingale would be $o(t)$, and the norm would grow like $C_\Phi t$ after all. As printed, the lemma therefore says that almost every path breaks, whatever the data. That may be so, and we do not refute it. But it is not proved, it is far more than a continuation criterion, and it would leave Theorem 2.1 only its time $T_0$ to add.`,
  consequence: String.raw`No later result changes: the paper uses only that a finite $\tau_\infty$ makes the norm unbounded. That direction is the one that we state and check.`,
  statements: ['lemma-1', 'prop-2.3'],
  formulas: ['continuation'],
  corrects: {
    'lemma-1': 'State (2.3) in one direction only: if the solution ends, its norm is unbounded.',
  },
  letter: {
    point:
      'Noise keeps adding energy, so by (2.9) the norm is also unbounded on almost every path that exists for all time. The equality of the two events therefore asserts that almost every path breaks, whatever the data, which is not proved.',
    evidence: String.raw`On one path of a truncated equation, which cannot break, $\|u\|_{H^1}^2$ was $«at t = 1024»$ times $C_\Phi t$ at $t = 1024$.`,
    remedy: String.raw`It is enough to state that a finite $\tau_\infty$ makes the norm unbounded, which is all that is used later.`,
  },
};

export const noUniformStep: PaperFinding = {
  id: 'no-uniform-step',
  number: 11,
  weight: 'gap',
  rank: 5,
  title: 'How small τ must be depends on the path',
  place: 'Section 3, the solvability of the stages; Proposition 3.1 and Theorems 3.1 and 3.2',
  description: String.raw`The implicit function theorem gives unique stages for a $\tau$ that is small enough for the given $U^k$. The theorems then use one $\tau$ on almost every path. But the drift is quadratic, so $\lambda U$ with the step $\tau/\lambda$ has the same stage equations, and Gaussian noise puts no bound on $U^k$. Uniqueness is really lost: for the midpoint rule on a torus of length $2\pi$, with $N = 2m$ and $a = 4/(3m\tau)$, the two stages $a\sin Nx \pm \epsilon\sin mx$ belong to one state, however small $\epsilon$ is.`,
  consequence: String.raw`No identity changes: the energy law holds for whichever solution of the stage equations is taken, and the two-form is kept wherever that solution depends smoothly on the state. To be defined on almost every path, the scheme needs a rule that chooses among solutions, or a stopping time. The states of this example are far steeper than any in the paper's experiments.`,
  statements: ['runge-kutta', 'prop-3.1', 'thm-3.1', 'thm-3.2'],
  formulas: ['stagesAreZeros', 'stageMap', 'reducedStage'],
  corrects: {
    'prop-3.1':
      'Add a rule that chooses among the solutions of the stage equations, since no one τ is small enough for every path.',
    'thm-3.1':
      'Add a rule that chooses among the solutions of the stage equations, since no one τ is small enough for every path.',
    'thm-3.2':
      'Add a rule that chooses among the solutions of the stage equations, since no one τ is small enough for every path.',
  },
  letter: {
    point: String.raw`The implicit function theorem gives unique stages for a $\tau$ that is small for the given state. Gaussian noise puts no bound on the state, so no one $\tau$ serves almost every path, as these results require.`,
    evidence: String.raw`For the midpoint rule with $N = 170$ and $\tau = 0.0025$, two different stages of amplitude $«the amplitude a»$ belong to one state, which is far steeper than those of Section 4.`,
    remedy: 'Please add a rule that chooses among the solutions, or a stopping time.',
  },
};

export const pastBreaking: PaperFinding = {
  id: 'past-breaking',
  number: 7,
  weight: 'error',
  rank: 6,
  title: 'The energy experiment runs far past breaking',
  place: 'Section 4, first paragraph, and Figure 4.2',
  description: String.raw`The paper places its energy test on a smooth interval before breaking. Without noise its initial profile breaks early in the run, which goes on to $T = 50$. The modes cease to resolve the front even earlier. From about the time of breaking a large share of the energy sits in the highest of them, and $U_N$ no longer approximates a smooth solution.`,
  consequence: String.raw`No theorem changes: Proposition 3.1 is about the discrete solution, resolved or not. Figure 4.2 illustrates that law, and not the energy law of the equation, which holds up to breaking.`,
  statements: ['fig-4.2'],
  formulas: ['trigonometricProfile'],
  corrects: {
    'fig-4.2': 'Say that the run goes far past breaking, so that it shows the law of the scheme only.',
  },
  letter: {
    point:
      'The energy test is said to lie on a smooth interval before breaking, but it runs to $T = 50$. It illustrates the law of the scheme, and not that of the equation.',
    evidence: 'Without noise its initial profile broke at $t = «the profile breaks without noise»$.',
    remedy: 'Please shorten the run, or say that it continues past breaking.',
  },
};
