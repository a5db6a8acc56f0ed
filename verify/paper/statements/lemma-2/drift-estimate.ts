import { range } from '#arrays';
import { applyDrift } from '#galerkin';
import { atMost } from '#harness';
import { defineCheck, PAPER_LENGTH, sharpEmbeddingSquared, StateTrial } from '#paper';
import { type Field, fromSeries, sobolevNorm } from '#spectral';

const bound = atMost(1, 'the constant is explicit, so nothing is allowed beyond it');

/** A long wave that carries a ripple of the same size in H²: the product that costs a derivative. */
function rippledWave(modes: number): Field {
  return fromSeries(PAPER_LENGTH, {
    cos: range(modes).map((k) => (k === 0 ? 1 / 2 : k === modes - 1 ? modes ** -2 : 0)),
  });
}

export default defineCheck({
  title: 'The drift loses one derivative, whatever N',
  kind: 'observed',
  claim: String.raw`For $U \in S_N$, with $C_0$ the sharp embedding constant, $$\|F_N(U)\|_{H^2} \le 7C_0\|U\|_{H^3}^2.$$ The paper leaves the constant open. This one follows from $\|f^2\|_{H^r} \le 2^rC_0\|f\|_{H^1}\|f\|_{H^r}$.`,
  run(context) {
    const { solver, sized } = context;
    const states = new StateTrial(context, { count: sized(20, 200), mostModes: sized(90, 350) });
    const ratio = (U: Field, order: number): number =>
      sobolevNorm(applyDrift(solver.backend.drift(U), U), 2) /
      (7 * Math.sqrt(sharpEmbeddingSquared(U.length, true)) * sobolevNorm(U, order) ** 2);
    const rippled = rippledWave(256);

    return {
      inputs: states.inputs,
      measurements: [
        ...states.measure(bound, (U) => ({ 'left side / right side': ratio(U, 3) })),
        {
          quantity: 'the same for a wave with a ripple at mode 256',
          value: ratio(rippled, 3),
          bound,
          samples: 1,
        },
      ],
      controls: [{ wrong: 'H² in place of H³ on the right', value: ratio(rippled, 2), bound }],
    };
  },
});
