import { greatest } from '#arrays';
import type { Labels } from '#characteristics';
import { atMost } from '#harness';
import { defineCheck, labelDerivative, overPaths, waveInputs, waveOf, withPulse } from '#paper';

const bound = atMost(1e-4, 'the solver aims at 1e-6, and a derivative in the labels may cost two digits');

/** The solver carries y and a separately, and never uses that one is the derivative of the other. */
function mismatch({ length, count, y, a }: Labels, power: number): number {
  const displacement = y.map((position, j) => position - (j * length) / count);
  const qx = labelDerivative(length, displacement).map((derivative) => 1 + derivative);
  return greatest(qx.map((value, j) => Math.abs(value - a[j] ** power))) / greatest(qx);
}

export default defineCheck({
  title: 'The derivative of the flow, up to breaking',
  kind: 'observed',
  claim: String.raw`With $a = \exp\frac12\int_0^t u_x(s, q(s,x))\,ds$, the identity $\partial_x q = a^2$ holds for as long as the solution exists, and so $\partial_x q$ first vanishes where the wave breaks.`,
  run(context) {
    const wave = waveOf(context.problem);
    const [own, pulse] = withPulse(wave, (given) =>
      overPaths(context, given, { wanted: context.sized(3, 40) }, (path) => {
        const { labels } = path.advance(given.steps);
        return { right: mismatch(labels, 2), wrong: mismatch(labels, 1) };
      }),
    );
    return {
      inputs: waveInputs(wave),
      measurements: [
        {
          quantity: 'max|∂ₓq − a²| / max ∂ₓq, at breaking or at the end time',
          value: greatest(own.map(({ right }) => right)),
          bound,
          samples: own.length,
          diagnosis:
            'The slopes that the characteristics carry are not those of the velocities that they carry.',
        },
      ],
      controls: [{ wrong: '∂ₓq = a', value: greatest(pulse.map(({ wrong }) => wrong)), bound }],
    };
  },
});
