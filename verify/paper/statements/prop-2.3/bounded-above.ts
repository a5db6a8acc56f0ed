import { greatest } from '#arrays';
import { atMost } from '#harness';
import {
  defineCheck,
  type Moment,
  momentsOf,
  overBreakingPaths,
  PAPER_LENGTH,
  sharpEmbeddingSquared,
  waveInputs,
  waveOf,
  withPulse,
} from '#paper';
import type { Curve } from '#spec/schemas/plot';

const bound = atMost(1, "the proof's own bound, with nothing added");

/** How much of the room t(B² + BK) above max|u₀ₓ| a quantity uses. */
function roomUsed(moments: Moment[], quantity: (moment: Moment) => number): number {
  const [start, ...later] = moments;
  const B = greatest(moments.map(({ amplitude }) => amplitude));
  const K = greatest(moments.map(({ Zx, Zxx }) => Zx + Zxx));
  const initialSlope = Math.max(start.M, -start.m);
  return greatest(later.map((moment) => (quantity(moment) - initialSlope) / (moment.t * (B * B + B * K))));
}

export default defineCheck({
  title: 'The amplitude and the rising slope stay bounded',
  kind: 'observed',
  claim: String.raw`Let $Z = \Lambda\Phi W$, $r = u_x - Z_x$, $B = \sup\|u\|_{L^\infty}$ and $K = \sup(\|Z_x\|_{L^\infty} + \|Z_{xx}\|_{L^\infty})$. On a path that breaks, up to that time, $$\|u\|_{L^\infty} \le C_0\|u\|_{H^1}, \qquad \sup_x r(t, x) \le \|u_{0x}\|_{L^\infty} + t\,(B^2 + BK).$$`,
  run(context) {
    const wave = waveOf(context.problem);
    const [own, pulse] = withPulse(wave, (given) =>
      overBreakingPaths(context, given, context.sized(2, 40), (path) => momentsOf(path, given)),
    );
    const [C0, pulseC0] = [wave.initial.length, PAPER_LENGTH].map((L) =>
      Math.sqrt(sharpEmbeddingSquared(L, true)),
    );
    const curve = (label: string, y: (moment: Moment) => number): Curve[] =>
      own.slice(0, 8).map((moments) => ({ label, x: moments.map(({ t }) => t), y: moments.map(y) }));
    return {
      inputs: { ...waveInputs(wave), 'C₀': C0 },
      measurements: [
        {
          quantity: 'max|u| / (C₀ |u| in H¹)',
          value: greatest(
            own.flat().map(({ amplitude, norm }) => (norm === 0 ? 0 : amplitude / (C0 * norm))),
          ),
          bound,
          samples: own.length,
        },
        {
          quantity: '(max r − max|u₀ₓ|) / (t (B² + BK))',
          value: greatest(own.map((moments) => roomUsed(moments, ({ M }) => M))),
          bound,
          samples: own.length,
        },
      ],
      controls: [
        {
          wrong: 'the same bound on the falling slope, −r',
          value: greatest(pulse.map((moments) => roomUsed(moments, ({ m }) => -m))),
          bound,
        },
        {
          wrong: 'max|uₓ| in place of max|u|',
          value: greatest(pulse.flat().map(({ m, norm }) => -m / (pulseC0 * norm))),
          bound,
        },
      ],
      plots: [
        {
          title: 'What stays bounded, up to breaking',
          x: { label: 't' },
          y: { label: 'greatest value' },
          curves: [...curve('max r', ({ M }) => M), ...curve('max|u|', ({ amplitude }) => amplitude)],
        },
      ],
    };
  },
});
