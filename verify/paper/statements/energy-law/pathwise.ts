import { greatest, range, total } from '#arrays';
import { type CharacteristicPath, type Labels, normSquared } from '#characteristics';
import { atMost } from '#harness';
import { defineCheck, overPaths, type Wave, waveInputs, waveOf, withPulse } from '#paper';
import { dx, type Field, fieldOf, h1, valueAt } from '#spectral';

const bound = atMost(1e-5, 'ten times the error that the solver aims at; nothing in it keeps |u|² by design');

/** ⟨u, g⟩ in H¹, with dx = a² dξ and uₓ = b/a. */
function h1WithField({ length, count, y, U, a, b }: Labels, g: Field): number {
  const gx = dx(g);
  const terms = range(count).map((j) => (U[j] * a[j] * valueAt(g, y[j]) + b[j] * valueAt(gx, y[j])) * a[j]);
  return (total(terms) * length) / count;
}

/** The terms of the identity at breaking or at the end time, over the greatest |u|² of the path. */
function termsOf(path: CharacteristicPath, wave: Wave): { change: number; martingale: number; ito: number } {
  const { labels } = path;
  const energies = [normSquared(labels)];
  let [martingale, ito] = [0, 0];
  for (let k = 0; k < wave.steps && !path.breaking; k++) {
    path.deterministic(wave.dt);
    if (!path.breaking) {
      const before = structuredClone(labels);
      path.stochastic(wave.dt);
      const g = fieldOf({ length: labels.length, modes: wave.sigma.length }, path.kick);
      martingale += 2 * h1WithField(before, g);
      ito += h1(g, g);
    }
    energies.push(normSquared(labels));
  }
  const size = greatest(energies);
  return {
    change: (normSquared(labels) - energies[0]) / size,
    martingale: martingale / size,
    ito: ito / size,
  };
}

export default defineCheck({
  title: "Itô's formula for the energy, up to breaking",
  kind: 'observed',
  claim: String.raw`On every path, up to the time $\tau$ at which it breaks, $$\|u(t\wedge\tau)\|_{H^1}^2 = \|u_0\|_{H^1}^2 + 2\int_0^{t\wedge\tau} (u, \Lambda\Phi\,dW)_{H^1} + [\Lambda\Phi W]_{t\wedge\tau}.$$ The last term, the quadratic variation of the noise, tends to $C_\Phi\,(t\wedge\tau)$.`,
  run(context) {
    const wave = waveOf(context.problem);
    const [own, pulse] = withPulse(wave, (given) =>
      overPaths(context, given, { wanted: context.sized(2, 40) }, (path) => termsOf(path, given)),
    );
    return {
      inputs: waveInputs(wave),
      measurements: [
        {
          quantity: 'the residual, over the greatest |u|² of the path',
          value: greatest(own.map(({ change, martingale, ito }) => Math.abs(change - martingale - ito))),
          bound,
          samples: own.length,
          diagnosis: 'The flow along characteristics does not keep |u|², or a kick does not add ΛΦ ΔW to u.',
        },
      ],
      controls: [
        {
          wrong: "the chain rule without Itô's term",
          value: greatest(pulse.map(({ change, martingale }) => Math.abs(change - martingale))),
          bound,
        },
      ],
    };
  },
});
