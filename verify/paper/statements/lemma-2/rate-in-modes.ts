import { range } from '#arrays';
import { atMost, curveOf, exponentOf, measuredExponent, type Point } from '#harness';
import {
  consistencyErrors,
  defineCheck,
  PAPER_LENGTH,
  pointsBetween,
  requireVisibleErrors,
  stepFor,
} from '#paper';
import { type Field, fromSeries, plus, sobolevNorm, times } from '#spectral';

const bound = atMost(
  0.1,
  'a constant has the power 0, and these approach theirs like N^(−1/2) or faster, which bends the fit by under 0.1',
);

/** The worst case of the inverse estimates: the modes N/2 to N in phase at x = 0, of norm 1 in Hʳ, riding on a wave. */
function packetOnWave(modes: number, order: number): Field {
  const packet = fromSeries(PAPER_LENGTH, { cos: range(modes).map((k) => Number(k >= modes / 2)) });
  return plus(fromSeries(PAPER_LENGTH, { cos: [1] }), times(1 / sobolevNorm(packet, order), packet));
}

export default defineCheck({
  title: 'The constants of both estimates do not grow with N',
  kind: 'rate',
  claim: String.raw`On states that are bounded in $H^3$, $$\frac{\mathbb E|V_i - Y|}{\tau} \quad\text{and}\quad \frac{\mathbb E|\mathcal T|}{\tau^2N^{1/2}}$$ stay bounded as $N$ grows. They are measured where the second is largest: inside a packet of the top modes, with a step $\tau \sim 1/N$ that carries the packet by about its own width. There $\mathcal T/\tau^2$ does grow like $N^{1/2}$.`,
  run({ solver, sized }) {
    requireVisibleErrors(solver);
    const sizes = range(sized(4, 6)).map((j) => 64 * 2 ** j);
    const constantsIn = (order: number): Record<'slope' | 'remainder', Point[]> => {
      const constants = sizes.map((N) => {
        const U = packetOnWave(N, order);
        const τ = stepFor(solver.tableau, U, 0.5);
        const { slope, remainder } = consistencyErrors(solver, [U], τ, pointsBetween(-4 / N, 4 / N));
        return { N, slope: slope / τ, remainder: remainder / (τ * τ * Math.sqrt(N)) };
      });
      return {
        slope: constants.map(({ N, slope }) => ({ x: N, y: slope })),
        remainder: constants.map(({ N, remainder }) => ({ x: N, y: remainder })),
      };
    };
    // In H² the slope's own rate of change is still bounded, and an accurate method does not break the first estimate.
    const [inH3, inH2, inH1] = [3, 2, 1].map(constantsIn);
    const withoutRoot = inH3.remainder.map(({ x, y }) => ({ x, y: y * Math.sqrt(x) }));

    return {
      inputs: { N: sizes.join(', '), data: 'cos x plus a packet of norm 1', 'τNμ max|U| / 2': 'at most 0.5' },
      measurements: [
        measuredExponent('power of N in E|V − Y| / τ', inH3.slope, bound),
        measuredExponent('power of N in E|T| / (τ² √N)', inH3.remainder, bound),
      ],
      controls: [
        { wrong: 'the first estimate on states bounded in H¹ only', value: exponentOf(inH1.slope), bound },
        {
          wrong: 'the second estimate on states bounded in H² only',
          value: exponentOf(inH2.remainder),
          bound,
        },
        { wrong: 'the second estimate without its √N', value: exponentOf(withoutRoot), bound },
      ],
      plots: [
        {
          title: 'The constants that the two estimates need',
          x: { label: 'modes N', log: true },
          y: { label: 'constant', log: true },
          curves: [curveOf('E|V − Y| / τ', inH3.slope), curveOf('E|T| / (τ² √N)', inH3.remainder)],
        },
      ],
    };
  },
});
