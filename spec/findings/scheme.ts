// Minor findings about the scheme, which is Section 3 of the paper, and about notation.
import type { PaperFinding } from './paper-finding.js';

export const slipsInProofs: PaperFinding = {
  id: 'slips-in-proofs',
  number: 23,
  weight: 'gap',
  title: 'Two proofs have a slip',
  place: 'Proofs of Proposition 3.1 and Lemma 2',
  description: String.raw`In the proof of Proposition 3.1, the sentence that begins with “Because” offers the vanishing of the cross term as the reason for the variance of the noise. The reason for the vanishing itself, that $\bar U_N^{k+1}$ is independent of $\Delta W_k$, is missing. In the proof of Lemma 2, $\|U_{N,i}^k - U_N^k\|_{H^2}$ is bounded by $C\tau\|U_{N,j}^k\|_{H^3}^2$, in which $j$ is free. This is a reading of the text: nothing is computed.`,
  consequence: 'Both results stand, with that reason given and with a sum over $j$.',
  statements: ['prop-3.1', 'lemma-2'],
  formulas: ['distanceToStage'],
  letter: {
    point: String.raw`In the first proof, the sentence that begins with “Because” gives no reason why the cross term has mean zero. In the second, the bound on $\|U_{N,i}^k - U_N^k\|_{H^2}$ has a free index $j$.`,
    remedy: String.raw`Please say that $\bar U_N^{k+1}$ is independent of $\Delta W_k$, and sum over $j$.`,
  },
};

export const auxiliaryDrift: PaperFinding = {
  id: 'auxiliary-drift',
  number: 4,
  weight: 'remark',
  title: 'The end-point values of w and v leave their formulas',
  place: 'Section 3, the exact stochastic update',
  description: String.raw`The noise step moves $U$ and leaves $w$ and $v$ where they are, so $w_N^k$ and $v_N^k$ do not stay the functions of $U_N^k$ that they start as, and a shorter step does not close the gap. Also, the continuous $w$ has a mean, which makes the mean of $\phi$ grow; $P_N$ removes both, which is a choice of gauge.`,
  consequence: String.raw`No theorem changes. The paper claims only the constraints on $\varphi$ and $p$, the stage values of $w$ and $v$ are right, and $U$ never depends on the end-point values. They should not be used as approximations of $w$ and $v$.`,
  statements: ['constraints', 'prop-2.1'],
  formulas: ['noiseStepOfFields', 'noiseDirection'],
  letter: {
    point: 'After a noise step $w_N^k$ and $v_N^k$ no longer satisfy their defining formulas.',
    evidence: 'At $t = 0.5$, $w$ was off by $«distance in L² of w»$ in $L^2$, its size being $«size in L²»$.',
    remedy: 'A warning would be useful.',
  },
};

export const sharperRemainders: PaperFinding = {
  id: 'sharper-remainders',
  number: 17,
  weight: 'remark',
  title: 'Two of the error terms of Theorem 3.2 can be sharpened',
  place: '(3.18) and (3.26)',
  description: String.raw`The paper leaves the constant in $\widehat C$ open. If $|y^k| \le B$ and $|y^{k+1} - y^k| \le K\tau$, the square of the interpolant is within $2BK\tau$ of $(y^k)^2$, so $2BK$ will do. And the projection remainder falls like $N^{-1}$, where the paper has $N^{-1/2}$: a stage has no mode above $N$, so its mode $j$ carries only the top $j$ modes across the cut. A wave with a ripple at mode $N$ shows that $N^{-1}$ is the true rate.`,
  consequence: String.raw`The theorem stands. An amendment that puts $N^{-1}$ for $N^{-1/2}$ in these places is true, and passes.`,
  statements: ['thm-3.2', 'slope-balance'],
  formulas: ['projectionEstimate', 'C_Nτ', 'Chat'],
  letter: {
    point: 'The projection remainder falls like $N^{-1}$, since a stage has no mode above $N$.',
    evidence: 'The measured power was $«the power of N»$.',
    remedy: 'The rate $N^{-1/2}$ can be improved.',
  },
};

export const cubicInvariant: PaperFinding = {
  id: 'cubic-invariant',
  number: 21,
  weight: 'remark',
  title: 'The projection keeps the cubic invariant, and the time step loses it',
  place: 'Section 3',
  description: String.raw`Without noise the equation also keeps $I = \int u^3 + uu_x^2\,dx$. If $g$ is the gradient of $I$, the Galerkin drift is $-\tfrac12\partial_x\Lambda P_Ng$, and $\partial_x\Lambda$ is skew, so the projection keeps $I$ too. That is argued, and measured to round-off. A symplectic Runge-Kutta method keeps quadratic invariants, and this one is cubic: the error of the midpoint rule in it is computed, and is of order $\tau^2$. The paper mentions neither fact.`,
  consequence:
    'No theorem changes. Of these two invariants the fully discrete scheme keeps one, and the other can serve as a measure of the error from the time step.',
  statements: ['galerkin'],
  formulas: ['galerkinStrong'],
  letter: {
    point: String.raw`Without noise the Galerkin system also keeps $\int u^3 + uu_x^2$, and the midpoint rule does not.`,
    evidence: String.raw`Its error fell like $\tau^p$ with $p = «the power of τ»$.`,
    remedy: 'This deserves a mention.',
  },
};

export const slipsOfNotation: PaperFinding = {
  id: 'slips-of-notation',
  number: 24,
  weight: 'remark',
  title: 'Slips of notation, and one citation',
  place: 'Sections 1 to 3',
  description: String.raw`The basis $e_j$, the Brownian motions $\beta_j$ and the filtration $\mathcal F_t$ are used and never defined. The formulas for $w_N^0$ and $v_N^0$ have $u_N^0$ for $U_N^0$. Before (3.11), $\mathcal F_{t_k}$ is twice set without its subscript. After (3.16), $L_2(U;\cdot)$ stands for $\mathcal L_2(\mathcal U;\cdot)$. The display of Theorem 3.1 has a label but no number. The introduction cites one source for additive noise, and again in a list for multiplicative and jump noise; we have not opened that source. This is a reading of the text: nothing is computed.`,
  consequence: 'No result changes.',
  statements: ['characteristics', 'runge-kutta', 'thm-3.1', 'slope-balance'],
  formulas: [],
  letter: {
    point: String.raw`The symbols $e_j$, $\beta_j$ and $\mathcal F_t$ are never defined. The formulas for $w_N^0$ and $v_N^0$ have $u_N^0$ for $U_N^0$; $\mathcal F_{t_k}$ loses its subscript before (3.11); $L_2(U;\cdot)$ after (3.16) should be $\mathcal L_2(\mathcal U;\cdot)$; and the display of Theorem 3.1 has a label but no number. The introduction cites one source both for additive noise and for other kinds.`,
    remedy: 'Please correct these, and look at that citation again.',
  },
};
