import { range } from '#arrays';
import { atMost } from '#harness';
import { amplitudeSum, defineCheck, H, type StateResiduals, StateTrial } from '#paper';
import {
  dx,
  type Field,
  fromSeries,
  lambda,
  minus,
  product,
  project,
  sobolevNorm,
  wavenumber,
} from '#spectral';

const bound = atMost(
  1,
  'the constants are explicit, from the Cauchy-Schwarz inequality, so nothing is allowed beyond them',
);

/** The function, of degree 32N, on which the first estimate comes within a few per cent of equality. */
function extremal(U: Field): Field {
  const κ = range(32 * U.modes).map((k) => wavenumber(U, k + 1));
  return fromSeries(U.length, {
    sin: κ.map((value, k) => (k < U.modes ? 0 : value / (1 + value ** 2) ** 2)),
  });
}

export default defineCheck({
  title: 'The two tail estimates behind the remainder hold with explicit constants',
  kind: 'observed',
  claim: String.raw`With $C = \sqrt{2/(L\mu^2)}$, $$\|\partial_x(I-P_N)f\|_{L^\infty} \le CN^{-1/2}\|f\|_{H^2}, \qquad \|(\Lambda-I)(I-P_N)g\|_{L^\infty} \le \frac{C}{\mu}N^{-1/2}\|g\|_{H^2},$$ and $\|\mathcal R\|_{L^\infty}$ is under their sum for $f = UU_x$ and $g = h$.`,
  run(context) {
    const { solver, sized } = context;
    const states = new StateTrial(context, { count: sized(25, 300), mostModes: sized(43, 170) });

    const ratios =
      (power: number): StateResiduals =>
      (U) => {
        const μ = wavenumber(U, 1);
        const C = Math.sqrt(2 / (U.length * μ * μ)) * U.modes ** power;
        const tail = (f: Field): Field => minus(f, project(f, U.modes));
        const first = (f: Field): number => amplitudeSum(dx(tail(f))) / (C * sobolevNorm(f, 2));
        const [f, h] = [product(U, dx(U)), H(U)];
        const secondBound = (C / μ) * sobolevNorm(h, 2);
        return {
          'first estimate for UUₓ: left side / right side': first(f),
          'first estimate for its near-extremal function': first(extremal(U)),
          'second estimate for h': amplitudeSum(minus(lambda(tail(h)), tail(h))) / secondBound,
          'max|R| / the sum of the two':
            amplitudeSum(solver.projectionRemainder(U)) / (C * sobolevNorm(f, 2) + secondBound),
        };
      };

    return {
      inputs: states.inputs,
      measurements: states.measure(bound, ratios(-1 / 2)),
      controls: [states.control('N⁻¹ in place of N^(−1/2)', bound, ratios(-1))],
    };
  },
});
