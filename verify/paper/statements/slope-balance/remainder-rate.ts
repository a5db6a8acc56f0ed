import { greatest, range } from '#arrays';
import { atMost, curveOf, exponentOf, measuredExponent, type Point, powerLine } from '#harness';
import { defineCheck, generatedState, PAPER_LENGTH } from '#paper';
import { type Field, fromSeries, maxNorm, plus, sobolevNorm, times } from '#spectral';

const bound = atMost(-1 / 2, "the paper's exponent; it is an upper bound, so a faster fall agrees with it");

/** States of degree N that are as rough as Hʳ allows: a barely summable spectrum, and a wave with a ripple at mode N. */
function roughStates(modes: number, order: number, key: number): Field[] {
  const unit = (u: Field): Field => times(1 / sobolevNorm(u, order), u);
  const wave = fromSeries(PAPER_LENGTH, { cos: [1] });
  const ripple = fromSeries(PAPER_LENGTH, { cos: range(modes).map((k) => Number(k === modes - 1)) });
  const recipe = { modes, length: PAPER_LENGTH, decay: order + 0.55, amplitude: 1, key };
  return [plus(unit(wave), unit(ripple)), ...range(4).map((variant) => generatedState(recipe, variant))].map(
    unit,
  );
}

export default defineCheck({
  title: 'The projection remainder falls at least like N^(−1/2) on H³',
  kind: 'rate',
  claim: String.raw`For states that are in $H^3$ and no smoother, $$\|\mathcal R\|_{L^\infty} \le C N^{-1/2}\,\|U\|_{H^3}^2.$$`,
  run({ solver, seed, sized }) {
    const sizes = range(sized(5, 8)).map((j) => 16 * 2 ** j);
    const worstRemainders = (order: number): Point[] =>
      sizes.map((modes) => ({
        x: modes,
        y: greatest(roughStates(modes, order, seed).map((U) => maxNorm(solver.projectionRemainder(U)))),
      }));
    const [inH3, inH2] = [worstRemainders(3), worstRemainders(2)];

    return {
      inputs: {
        N: sizes.join(', '),
        data: 'four states with modes of size k^(−3.55), and one with half its norm in mode N',
      },
      measurements: [measuredExponent('power of N in the greatest max|R| / |U|²', inH3, bound)],
      controls: [{ wrong: 'the same claim for H² in place of H³', value: exponentOf(inH2), bound }],
      plots: [
        {
          title: 'The projection remainder on rough states of norm 1',
          x: { label: 'modes N', log: true },
          y: { label: 'greatest max|R|', log: true },
          curves: [
            curveOf('in H³', inH3),
            curveOf('in H² (control)', inH2),
            powerLine('N^(−1/2)', inH3, -1 / 2),
          ],
        },
      ],
    };
  },
});
