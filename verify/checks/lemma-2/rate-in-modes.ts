import { range } from '../../../src/arrays.js';
import { project } from '../../../src/spectral/index.js';
import { atMost } from '../../check/bound.js';
import { defineCheck } from '../../check/check.js';
import { curveOf, exponentOf, measuredExponent, type Point } from '../../statistics/rates.js';
import { generatedState } from '../../support/generated-states.js';
import { PAPER_LENGTH } from '../../support/paper-data.js';
import { consistencyErrors } from '../../support/slope-consistency.js';
import { stepFor } from '../../support/steps.js';

const IN_H3 = 3.55;
const bound = atMost(
  0.1,
  'a constant has the power 0, and on H³ data it is approached like 1/N, which bends the fit by under 0.1',
);

export default defineCheck({
  title: 'The constants of both estimates do not grow with N',
  kind: 'rate',
  claim: String.raw`For the projections of states that are in $H^3$ and no smoother, as $N$ grows and $\tau$ falls like $1/N$, $$\frac{\mathbb E|V_i - Y|}{\tau} \quad\text{and}\quad \frac{\mathbb E|\mathcal T|}{\tau^2N^{1/2}}$$ stay bounded.`,
  run({ solver, seed, sized }) {
    const sizes = range(sized(4, 7)).map((j) => 32 * 2 ** j);
    const mostModes = sizes[sizes.length - 1];
    const constantsFor = (decay: number, count: number): Record<'slope' | 'remainder', Point[]> => {
      const recipe = { modes: mostModes, length: PAPER_LENGTH, decay, amplitude: 1, key: seed };
      const functions = range(count).map((variant) => generatedState(recipe, variant));
      const constants = sizes.map((N) => {
        const τ = (stepFor(solver.tableau, functions[0], 0.5) * mostModes) / N;
        const { slope, remainder } = consistencyErrors(
          solver,
          functions.map((u) => project(u, N)),
          τ,
        );
        return { N, slope: slope / τ, remainder: remainder / (τ * τ * Math.sqrt(N)) };
      });
      return {
        slope: constants.map(({ N, slope }) => ({ x: N, y: slope })),
        remainder: constants.map(({ N, remainder }) => ({ x: N, y: remainder })),
      };
    };
    const { slope, remainder } = constantsFor(IN_H3, sized(4, 12));
    const rough = constantsFor(1.5, 3);

    return {
      inputs: { N: sizes.join(', '), data: `modes of size k^(−${IN_H3})`, 'τNμ max|U| / 2': 'at most 0.5' },
      measurements: [
        measuredExponent('power of N in E|V − Y| / τ', slope, bound),
        measuredExponent('power of N in E|T| / (τ² √N)', remainder, bound),
      ],
      controls: [
        { wrong: 'the first estimate for data barely outside H¹', value: exponentOf(rough.slope), bound },
        { wrong: 'the second estimate for such data', value: exponentOf(rough.remainder), bound },
      ],
      plots: [
        {
          title: 'The constants that the two estimates need',
          x: { label: 'modes N', log: true },
          y: { label: 'constant', log: true },
          curves: [curveOf('E|V − Y| / τ', slope), curveOf('E|T| / (τ² √N)', remainder)],
        },
      ],
    };
  },
});
