import { CharacteristicPath } from '#characteristics';
import type { Increments } from '#galerkin';
import type { FindingEvidence } from '#harness';
import { defineCheck } from '#paper/context';
import { evenlyForcedWave, evidenceForLaw, sampleEnergy } from '#paper/waves/energy-martingale';
import { brokeEarly, early, pulseWave, roughly, waveInputs, waveOf } from '#paper/waves/wave';
import type { Solver } from '#solver';
import { noCertainSurvival } from '#spec/findings/major';
import { display } from '#spec/formulas/index';
import { zeroField } from '#spectral';

/** Starts from u₀ = 0. The first Brownian motion is replaced by speed · t, and the others by zero. */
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
  claim: `If no path breaks before $T$, then up to that time ${display('meanEnergy')}`,
  needs: ['noisy'],
  run(context) {
    const { formulas, problem, sized } = context;
    const own = sampleEnergy(context, roughly(early(waveOf(problem))), sized(100, problem ? 2000 : 500));
    const even = sampleEnergy(context, evenlyForcedWave(), sized(750, 4500));
    for (const { broken, wave } of [own, even]) if (broken > 0) throw brokeEarly(wave);
    const factor = sized(1.15, 1.06);
    return {
      inputs: waveInputs(own.wave),
      ...evidenceForLaw(formulas, 'meanEnergy', [own, even], even, {
        [`${factor} C_Φ`]: `E(1/2 normH1(u)^2) = 1/2 normH1(u_0)^2 + ${factor}/2 C_Φ t`,
      }),
      findings: [forcedBreaking(context.solver)],
    };
  },
});
