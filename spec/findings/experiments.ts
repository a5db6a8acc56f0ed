// Minor findings about the experiments: Section 4 of the paper.
import { display } from '../formulas/index.js';
import type { PaperFinding } from './paper-finding.js';

export const twoNorms: PaperFinding = {
  id: 'two-norms',
  number: 1,
  weight: 'gap',
  title: 'The paper uses two norms',
  place: 'Section 2, the definition of the norm, and Figure 4.2',
  description: String.raw`Section 2 defines $\|f\|_{H^r}^2$ as a sum over Fourier coefficients that carry a factor $1/L$. Section 4 does not define its energy $\mathcal E_N$. Taken as half the squared norm, it has the slope $k_{\mathrm{th}}$ only for the norm as an integral over the period, whose square is $L$ times that sum.`,
  consequence: String.raw`No theorem changes, since each holds in either norm once its constants are taken in the same one. We use integrals throughout; with $E = \tfrac12\|u\|_{H^1}^2$, $C_\Phi = 2k_{\mathrm{th}}$.`,
  statements: ['prop-3.1', 'energy-law', 'fig-4.2'],
  formulas: ['energySlope'],
  corrects: {
    'fig-4.2':
      'Define the energy as half the squared H¹ norm, taken as an integral and without the factor 1/L of Section 2.',
  },
  letter: {
    point: String.raw`The norm of Section 2 carries a factor $1/L$, but $k_{\mathrm{th}}$ is right only without it, and $\mathcal E_N$ is not defined.`,
    evidence: String.raw`In a sample the growth rate over $\varepsilon^2$ was about $«measured with the integral norm»$ without the factor and $«with Section 2»$ with it, against the stated $«k_th at»$.`,
    remedy: 'Please use one norm.',
  },
};

export const aliasingGrid: PaperFinding = {
  id: 'aliasing-grid',
  number: 2,
  weight: 'remark',
  title: 'Section 4 does not say how products are formed',
  place: 'Section 4, first paragraph',
  description: String.raw`The experiments name $2N+1$ grid points, and do not say how products are formed. A product of two fields of degree $N$ has degree $2N$, and on that grid its upper modes fold back onto the lower ones; from $3N+1$ points on, nothing does. Whether the folding costs the energy law depends on the form of the equation. The nonlocal form loses it. The form $m_t = -(mu)_x - mu_x$, with $m = u - u_{xx}$, keeps it on any grid. The published growth rates agree with the law, so the authors' program did not lose it.`,
  consequence: String.raw`No theorem changes, and no figure is in doubt. To be the scheme of Section 3, which has the exact projection $P_N$, a program has to form its products on at least $3N+1$ points.`,
  statements: ['galerkin', 'prop-3.1'],
  formulas: [],
  letter: {
    point:
      'The analysis assumes exact projection, which needs products on $3N+1$ points, while the text names $2N+1$.',
    evidence:
      'For a rough state on $2N+1$ points, the cosine between $U$ and its drift in nonlocal form was $«in the nonlocal form»$ instead of 0.',
    remedy: 'The published results show no harm from this, but please say how products are formed.',
  },
};

export const unnamedMethod: PaperFinding = {
  id: 'unnamed-method',
  number: 5,
  weight: 'remark',
  title: 'The experiments do not name their Runge-Kutta method',
  place: 'Section 4',
  description: String.raw`Section 3 allows any symplectic tableau, and Section 4 does not say which one it ran. We take the implicit midpoint rule unless told otherwise. The published numbers cannot identify the method: the strong error comes from the splitting, so methods of order two and four give nearly the same one, and every symplectic method obeys the same energy law.`,
  consequence: String.raw`No theorem changes. Agreement with Figures 4.1 and 4.2 supports the splitting and the treatment of the noise; it says little about the tableau.`,
  statements: ['fig-4.1', 'fig-4.2'],
  formulas: [],
  letter: {
    point: 'The Runge–Kutta method is not named.',
    evidence:
      'The errors of the Gauss methods of orders four and two had the ratio $«of gauss2 over»$, so the figures cannot tell.',
    remedy: 'Please name it.',
  },
};

export const referenceBias: PaperFinding = {
  id: 'reference-bias',
  number: 6,
  weight: 'remark',
  title: 'The finite reference lifts order 1 to the slope 1.066',
  place: 'Figure 4.1',
  description: `The reference solution has an error of its own, and shares part of it with the coarse ones. The splitting's error comes from adding the noise late, and is of order exactly one. With $n$ reference steps in a coarse one, a coarse solution then differs from the reference in proportion to ${display('referenceBias')} which makes the finest steps look too good and steepens the fitted line.`,
  consequence: String.raw`No theorem changes, and the paper's reading, an order of about one, is right. The excess over 1 is no sign of faster convergence.`,
  statements: ['fig-4.1'],
  formulas: ['strongOrder'],
  letter: {
    point: 'The excess of the slopes over 1 comes from the error of the reference solution.',
    evidence: 'An error of order exactly one gives the slope $«this formula alone»$.',
    remedy: 'This could be said.',
  },
};

export const slopesSharePaths: PaperFinding = {
  id: 'slopes-share-paths',
  number: 14,
  weight: 'remark',
  title: 'The three published slopes appear to be one sample',
  place: 'Figure 4.1',
  description: String.raw`The slopes are printed to four decimals without an uncertainty. With 2000 paths the third decimal is already uncertain, yet the three differ only in the fourth. That is what happens when the noise levels share their Brownian paths, as ours do; the paper does not say whether its own did.`,
  consequence: String.raw`No theorem changes. The closeness of the three slopes shows that the error is nearly linear in $\varepsilon$. It is not a measure of their accuracy, and they count as one confirmation rather than three.`,
  statements: ['fig-4.1'],
  formulas: [],
  letter: {
    point: 'The three slopes seem to come from the same paths.',
    evidence:
      'They agree to $«range of the published»$, while each has a standard error near $«standard error of a slope»$.',
    remedy: 'Please say so, and give the uncertainty.',
  },
};

export const neitherContinuation: PaperFinding = {
  id: 'neither-continuation',
  number: 18,
  weight: 'remark',
  title: 'Past breaking the scheme approaches neither standard solution',
  place: 'Figure 4.2',
  description: String.raw`The equation has two standard solutions past breaking. In the conservative one the energy that gathers at a point comes back, and in the dissipative one it is lost. The scheme keeps the energy, so one might take the later part of the experiment for the conservative solution. It is not: without noise, soon after the profile breaks, the low modes of $U_N$ are far from those of both, and no nearer for larger $N$ as far as we have gone. Before breaking all three agree.`,
  consequence: String.raw`No theorem changes, and the paper claims no convergence there. The line of Figure 4.2 is that of the conservative solution too, but the figure is no evidence for it: the paths behind it are not that solution's.`,
  statements: ['fig-4.2'],
  formulas: [],
  letter: {
    point:
      'Past breaking, the scheme seems to approach neither the conservative nor the dissipative solution.',
    evidence:
      'At $t = 3$ with $N = 170$ and no noise, its low modes were at relative distances $«conservative solution at t = 3, N = 170»$ and $«dissipative solution at t = 3, N = 170»$ from them.',
    remedy: 'A caution would be in order.',
  },
};

export const pulseNotPeriodic: PaperFinding = {
  id: 'pulse-not-periodic',
  number: 8,
  weight: 'remark',
  title: 'On the torus the pulse has a jump',
  place: 'Section 4, the initial state of Figures 4.3 and 4.4',
  description: String.raw`The pulse $\frac12\operatorname{sech}(6(x-\pi/2))$ takes different values at $0$ and $2\pi$, so on the torus it has a small jump and is not smooth. The $H^3$ norm of its interpolant grows without bound with $N$. Summed over its periodic images, the pulse is smooth and that norm settles.`,
  consequence: String.raw`No theorem changes, and the jump is too small to see in the figures. But this initial state does not meet the hypothesis of Theorem 3.2, a bound in $H^3$ that is uniform in $N$, even at $t = 0$. The summed pulse does.`,
  statements: ['fig-4.3', 'fig-4.4', 'thm-3.2'],
  formulas: ['pulse'],
  letter: {
    point: 'The pulse is not periodic, so it is not in $H^3$ as Theorem 3.2 requires.',
    evidence: 'It jumps by $«the jump»$.',
    remedy: 'Summing its periodic images would cure this.',
  },
};

export const timeOfLeastSlope: PaperFinding = {
  id: 'time-of-least-slope',
  number: 9,
  weight: 'remark',
  title: 'The time of the least slope moves with the resolution',
  place: 'Figure 4.3',
  description: String.raw`A Galerkin solution cannot break: its slope falls until the front is as narrow as the grid allows. So $T_{\min}$, and still more the slope reached then, change with $N$, while the equation's own slope tends to $-\infty$ at a time that does not. The caption names one noise level more than the text does; we run all four.`,
  consequence: String.raw`No theorem changes, and the paper does not claim to have computed a blow-up. $T_{\min}$ should not be read as the breaking time, nor the last profile as a solution of the equation.`,
  statements: ['fig-4.3'],
  formulas: [],
  letter: {
    point: String.raw`The time $T_{\min}$ moves with the resolution.`,
    evidence: 'On a coarse grid it was $«T_min at ε»$, on a path that broke at $«the breaking time on»$.',
    remedy: 'Please say that it is not the breaking time.',
  },
};
