import { greatest } from '#arrays';
import { atMost } from '#harness';
import {
  defineCheck,
  type Moment,
  momentsOf,
  overBreakingPaths,
  waveInputs,
  waveOf,
  withPulse,
} from '#paper';

/** (m′ − C_J)/m² over each step. With m(t)m(t + τ) for m², this is exact on solutions of m′ = −cm². */
function riccatiCoefficients(moments: Moment[]): number[] {
  const B = greatest(moments.map(({ amplitude }) => amplitude));
  const K1 = greatest(moments.map(({ Zx }) => Zx));
  const K2 = greatest(moments.map(({ Zxx }) => Zxx));
  const CJ = (K1 * K1) / 2 + B * B + B * K2;
  return moments.slice(1).flatMap(({ t, m }, k) => {
    const before = moments[k];
    // From a constant state m starts at zero, where the inequality says nothing about its coefficient.
    return before.m * m <= 0 ? [] : ((m - before.m) / (t - before.t) - CJ) / (before.m * m);
  });
}

export default defineCheck({
  title: 'The least slope obeys a Riccati inequality',
  kind: 'observed',
  claim: String.raw`On a path that breaks, $m(t) = \min_x (u_x - Z_x)$ satisfies $$m' \le -\tfrac14 m^2 + C_J, \qquad C_J = \tfrac12\sup\|Z_x\|_{L^\infty}^2 + B^2 + B\sup\|Z_{xx}\|_{L^\infty}.$$`,
  run(context) {
    const wave = waveOf(context.problem);
    const [own, pulse] = withPulse(wave, (given) =>
      overBreakingPaths(context, given, context.sized(2, 40), (path) =>
        riccatiCoefficients(momentsOf(path, given)),
      ).flat(),
    );
    return {
      inputs: waveInputs(wave),
      notes: [
        'The suprema in C_J end at breaking, not at a later integer J, which makes the inequality stricter.',
      ],
      measurements: [
        {
          quantity: 'the greatest (m′ − C_J) / m²',
          value: greatest(own),
          bound: atMost(-1 / 4, "the proof's own bound, with nothing added"),
          samples: own.length,
        },
      ],
      controls: [
        { wrong: 'm′ ≤ −m² + C_J', value: greatest(pulse), bound: atMost(-1, 'the wrong coefficient') },
      ],
    };
  },
});
