import { greatest, least, total } from '#arrays';
import { type CharacteristicPath, type Labels, leastSlope } from '#characteristics';
import { atMost } from '#harness';
import { defineCheck, labelDerivative, overPaths, type Wave, waveInputs, waveOf, withPulse } from '#paper';

const bound = atMost(1, 'the inequality itself');

/** Below this a, the labels no longer resolve uₓₓ, which grows like a⁻⁴. */
const LEAST_A = 0.15;

/** |u| in H², which is the L² norm of u − uₓₓ. Here uₓₓ = ∂_ξ(b/a)/a² and dx = a² dξ. */
function h2Norm({ length, count, U, a, b }: Labels): number {
  const [aξ, bξ] = [a, b].map((values) => labelDerivative(length, values));
  const density = U.map((u, j) => ((u - (bξ[j] * a[j] - b[j] * aξ[j]) / a[j] ** 4) * a[j]) ** 2);
  return Math.sqrt((total(density) * length) / count);
}

/** Sums over the flow between the kicks, up to time t. */
interface Growth {
  readonly t: number;
  /** Of log |u| in H². */
  readonly growth: number;
  /** (3/2) ∫ −min uₓ dt */
  readonly bySlope: number;
  /** (3/2) ∫ max|u| dt */
  readonly byAmplitude: number;
}

function growthOf(path: CharacteristicPath, { dt, steps }: Wave): Growth[] {
  const { labels } = path;
  const history: Growth[] = [];
  let [growth, bySlope, byAmplitude] = [0, 0, 0];
  for (let k = 0; k < steps && least(labels.a) > LEAST_A; k++) {
    const [norm, slope] = [h2Norm(labels), leastSlope(labels).value];
    path.deterministic(dt);
    // A constant state stays as it is until the first kick.
    if (slope < 0) {
      growth += Math.log(h2Norm(labels) / norm);
      bySlope -= (1.5 * dt * (slope + leastSlope(labels).value)) / 2;
      byAmplitude += 1.5 * dt * greatest(labels.U.map(Math.abs));
      history.push({ t: path.time, growth, bySlope, byAmplitude });
    }
    path.stochastic(dt);
  }
  return history;
}

export default defineCheck({
  title: 'Higher norms grow only as the slope does',
  kind: 'observed',
  claim: String.raw`Apart from what the noise adds, $$\frac{d}{dt}\log\|u\|_{H^2} \le -\tfrac32\min_x u_x,$$ so the solution cannot leave $H^2$ while its slope is bounded. This is the continuation criterion for $s = 2$.`,
  run(context) {
    const wave = waveOf(context.problem);
    const [own, pulse] = withPulse(wave, (given) =>
      overPaths(context, given, { wanted: context.sized(2, 30) }, (path) => growthOf(path, given)),
    );
    const [first] = own;
    const x = first.map(({ t }) => t);
    return {
      inputs: waveInputs(wave),
      notes: [
        `Each path is followed until ∂ₓq has fallen to ${LEAST_A}² somewhere. The criterion for other s, and its "almost surely", cannot be observed.`,
      ],
      measurements: [
        {
          quantity: 'the growth of log |u| in H², over (3/2) ∫ −min uₓ dt',
          value: greatest(own.flat().map(({ growth, bySlope }) => growth / bySlope)),
          bound,
          samples: own.length,
        },
      ],
      controls: [
        {
          wrong: 'max|u| in place of the slope',
          value: greatest(pulse.flat().map(({ growth, byAmplitude }) => growth / byAmplitude)),
          bound,
        },
      ],
      plots: [
        {
          title: 'The H² norm and what the slope allows, on one path',
          x: { label: 't' },
          y: { label: 'growth of log |u| in H²' },
          curves: [
            { label: 'measured', x, y: first.map(({ growth }) => growth) },
            { label: '(3/2) ∫ −min uₓ dt', style: 'dashed', x, y: first.map(({ bySlope }) => bySlope) },
          ],
        },
      ],
    };
  },
});
