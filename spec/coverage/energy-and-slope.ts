import { type CoverageEntry, under } from './entry.js';

/** Section 2.2. */
export const ENERGY_AND_SLOPE: readonly CoverageEntry[] = [
  ...under('energy-law', [
    {
      place: 'Section 2.2, the drift',
      formulas: ['F', 'H'],
      checks: ['nonlocal-form/equivalence-proof', 'energy-law/drift-proof'],
    },
    {
      place: 'Section 2.2, the stopping times',
      tex: String.raw`\tau_R = \inf\{t : \|u(t)\|_{H^s} \ge R\} \wedge R`,
      checks: [],
      reason: String.raw`A definition. The checks stop each path where it breaks, which is the limit of $\tau_R$.`,
    },
    {
      place: '(2.9)',
      label: 'eq:stopped_H1_energy',
      tex: String.raw`\|u(t\wedge\tau_R)\|_{H^1}^2 = \|u_0\|_{H^1}^2 + 2\int_0^{t\wedge\tau_R}\langle u, \Lambda\Phi\,dW\rangle_{H^1} + C_\Phi\,(t\wedge\tau_R)`,
      checks: ['energy-law/drift-proof', 'energy-law/pathwise', 'energy-law/stopped'],
      reason: "The proof covers the algebra of Itô's formula, not the formula itself.",
    },
    {
      place: '(2.10)',
      label: 'eq:energy_growth_h1',
      tex: String.raw`\mathbb E\|u(t\wedge\tau_R)\|_{H^1}^2 = \|u_0\|_{H^1}^2 + C_\Phi\,\mathbb E[t\wedge\tau_R]`,
      checks: ['energy-law/stopped'],
    },
    {
      place: 'After (2.10)',
      tex: String.raw`\mathbb E[E(t)] = \tfrac12\|u_0\|_{H^1}^2 + \tfrac12 C_\Phi t`,
      checks: ['energy-law/unstopped'],
    },
  ]),
  ...under('characteristics', [
    {
      place: '(2.11)',
      label: 'partialx:q',
      tex: String.raw`q_x = \exp\int_0^t u_x(s, q)\,ds > 0`,
      checks: [
        'characteristics/slope-equation-proof',
        'characteristics/flow',
        'characteristics/flow-to-breaking',
      ],
    },
    {
      place: 'After (2.11), the differentiated equation',
      formulas: ['slopeConservative'],
      checks: ['characteristics/slope-equation-proof'],
    },
    {
      place: 'After (2.11), the same expanded',
      formulas: ['slopeExpanded'],
      checks: ['characteristics/slope-equation-proof'],
    },
    {
      place: 'Before (2.12), the sum over the noise',
      tex: String.raw`\sum_j\|\partial_x\Lambda\Phi e_j\|_{L^\infty}^2 \le C\|\partial_x\Lambda\Phi\|_{\mathcal L_2(\mathcal U; H^{s-1})}^2`,
      checks: ['characteristics/noise-on-the-slope'],
    },
    {
      place: 'Before (2.12), the martingale',
      tex: String.raw`\sum_j(\partial_x\Lambda\Phi e_j)(q)\,d\beta_j`,
      checks: ['characteristics/mean-slope'],
      reason: 'Its mean and variance are tested, for finitely many modes.',
    },
    {
      place: 'Before (2.12), the chain rule',
      tex: String.raw`dU = \left[-U^2 + (I - \Lambda)H\right](q)\,dt + (\partial_x\Lambda\Phi\,dW)(q)`,
      checks: ['characteristics/slope-equation-proof', 'characteristics/slope-equation'],
    },
    {
      place: '(2.12)',
      label: 'eq:dU_characteristic',
      tex: String.raw`dU = \left[-\tfrac12U^2 + u^2 - \Lambda H\right](q)\,dt + (\partial_x\Lambda\Phi\,dW)(q)`,
      checks: ['characteristics/slope-equation-proof', 'characteristics/slope-equation'],
    },
    {
      place: 'After (2.12), integrated',
      tex: String.raw`U(t) = U(0) + \int_0^t\left[-\tfrac12U^2 + u^2 - A\right]ds + M_t`,
      checks: ['characteristics/slope-equation'],
    },
    {
      place: 'After (2.12), the bounds on A',
      tex: String.raw`0 \le A = (G_L * H)(q) \le \|G_L\|_{L^\infty}\left(\|u\|_{L^2}^2 + \tfrac12\|u_x\|_{L^2}^2\right) \le C_L\|u\|_{H^1}^2`,
      checks: ['characteristics/green-kernel-proof', 'characteristics/pressure-bounds'],
      reason:
        'The two ends are measured. The step between them is the bound of a convolution by the maximum of its kernel.',
    },
    {
      place: 'After (2.12), the mean slope',
      tex: String.raw`\frac{d}{dt}\mathbb E[U] = -\tfrac12\mathbb E[U^2] + \mathbb E[u^2] - \mathbb E[A]`,
      checks: ['characteristics/mean-slope'],
    },
  ]),
];
