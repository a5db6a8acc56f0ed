import { CharacteristicPath } from '#characteristics';
import type { Increments } from '#galerkin';
import type { FindingEvidence } from '#harness';
import {
  brokeEarly,
  deafControl,
  defineCheck,
  early,
  growthMeasurements,
  growthPlot,
  pulseWave,
  roughly,
  sampleEnergy,
  waveInputs,
  waveOf,
  withPulse,
} from '#paper';
import type { Solver } from '#solver';
import { noCertainSurvival } from '#spec/findings/no-certain-survival';
import { zeroField } from '#spectral';

/** Still water, and one Brownian motion that runs straight at the given speed while the others rest. */
function forcedBreakingTime(solver: Solver, speed: number): number {
  const { initial, sigma } = pulseWave();
  const straight: Increments = { next: (dt, out) => void (out.fill(0)[0] = speed * dt) };
  const scheme = { initial: zeroField(initial), sigma: sigma.slice(0, 1), dt: 0.05 / Math.sqrt(speed) };
  const path = new CharacteristicPath(solver, scheme, straight, { labels: 64, stride: 0.1 });
  return path.advance(400).breaking?.time ?? Infinity;
}

function forcedBreaking(solver: Solver): FindingEvidence {
  const entries = [1, 100, 10000].map((speed): [string, number] => [
    `breaking time from u₀ = 0 with ε = 1, if the first Brownian motion is ${speed} t and the others are 0`,
    forcedBreakingTime(solver, speed),
  ]);
  return { finding: noCertainSurvival, evidence: Object.fromEntries(entries) };
}

export default defineCheck({
  title: 'The energy law on an interval without breaking',
  kind: 'statistical',
  claim: String.raw`If no path breaks before $T$, then for $t \le T$ the energy $E = \tfrac12\|u\|_{H^1}^2$ has $$\mathbb E[E(t)] = \tfrac12\|u_0\|_{H^1}^2 + \tfrac12 C_\Phi t.$$`,
  needs: ['noisy'],
  run(context) {
    const [own, pulse] = withPulse(waveOf(context.problem), (wave) =>
      sampleEnergy(context, roughly(early(wave)), context.sized(200, 3000)),
    );
    if (own.broken > 0) throw brokeEarly(own.wave);
    const [growth, ito] = growthMeasurements(pulse);
    return {
      inputs: waveInputs(own.wave),
      measurements: growthMeasurements(own),
      controls: [
        deafControl(context, pulse.wave, growth.bound),
        { wrong: 'the rate ½C_Φ for |u|², not for E', value: 2 * ito.value, bound: ito.bound },
      ],
      plots: [growthPlot(own)],
      findings: [forcedBreaking(context.solver)],
    };
  },
});
