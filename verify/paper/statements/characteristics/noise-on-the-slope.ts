import { total } from '#arrays';
import { atMost } from '#harness';
import {
  amplitudeSum,
  defineCheck,
  generatedState,
  noiseDirections,
  noiseFor,
  sharpEmbeddingSquared,
  StateTrial,
} from '#paper';
import { dx, type Field, sobolevNorm } from '#spectral';

const bound = atMost(1, 'the constant is explicit, so nothing is allowed beyond it');

export default defineCheck({
  title: 'The noise on the slope is square-summable at every point',
  kind: 'observed',
  claim: String.raw`With $C_0$ the sharp embedding constant, $$\sum_j\|\partial_x\Lambda\Phi e_j\|_{L^\infty}^2 \le C_0^2\sum_j\|\partial_x\Lambda\Phi e_j\|_{H^1}^2.$$ The paper has $H^{s-1}$ on the right, which is larger.`,
  run(context) {
    const { solver, seed, sized } = context;
    const states = new StateTrial(context, { count: sized(10, 60), mostModes: 24 });
    const ratio = (U: Field, order: number): number => {
      const slopes = noiseDirections(solver, U, noiseFor(U, 0).sigma).map((direction) => dx(direction));
      const hilbertSchmidt = total(slopes.map((slope) => sobolevNorm(slope, order) ** 2));
      return (
        total(slopes.map((slope) => amplitudeSum(slope) ** 2)) /
        (sharpEmbeddingSquared(U.length, true) * hilbertSchmidt)
      );
    };
    const onShortTorus = generatedState({ modes: 4, length: 1, decay: 1, amplitude: 1, key: seed });

    return {
      inputs: { ...states.inputs, 'forced modes': '1 to 2N + 1' },
      measurements: states.measure(bound, (U) => ({ 'left side / right side': ratio(U, 1) })),
      controls: [{ wrong: 'L² in place of H¹ on the right', value: ratio(onShortTorus, 0), bound }],
    };
  },
});
