import { total } from '#arrays';
import { noiseTrace } from '#galerkin';
import { atMost } from '#harness';
import { defineCheck, generatedState, noiseDirections, noiseFor, StateTrial } from '#paper';
import { type Field, h1, l2 } from '#spectral';

const bound = atMost(1, 'the inequality itself');

export default defineCheck({
  title: 'The martingale of the energy has a bounded rate',
  kind: 'observed',
  claim: String.raw`The quadratic variation of $2\int\langle u, \Lambda\Phi\,dW\rangle_{H^1}$ grows at the rate $$4\sum_j\langle u, \Lambda\Phi e_j\rangle_{H^1}^2 \le 4C_\Phi\|u\|_{H^1}^2.$$`,
  run(context) {
    const { solver, seed, sized } = context;
    const states = new StateTrial(context, { count: sized(10, 60), mostModes: 24 });
    const ratio = (u: Field, sigma: readonly number[], inner: typeof h1): number =>
      total(noiseDirections(solver, u, sigma).map((direction) => h1(u, direction) ** 2)) /
      (noiseTrace({ length: u.length, modes: Infinity }, sigma) * inner(u, u));
    const onShortTorus = generatedState({ modes: 1, length: 1, decay: 1, amplitude: 1, key: seed });

    return {
      inputs: { ...states.inputs, 'forced modes': '1 to 2N + 1' },
      measurements: states.measure(bound, (u) => ({
        'left side / right side': ratio(u, noiseFor(u, 0).sigma, h1),
      })),
      controls: [{ wrong: 'L² in place of H¹ on the right', value: ratio(onShortTorus, [1], l2), bound }],
    };
  },
});
