import type { Scope } from '#algebra';
import { atMost, type Bound, FALSE_ALARM_RATE } from '#harness';
import { RIGHT_SIDE } from '#paper/binding/near-miss';
import { cosine, withUnitNorm } from '#paper/binding/shapes';
import type { Trial } from '#paper/binding/trial';
import { tryClaims } from '#paper/binding/try-claims';
import { PAPER_LENGTH } from '#paper/cases/paper-data';
import { type Context, defineCheck } from '#paper/context';
import { oneMode } from '#paper/waves/chosen-noise';
import { energySteps } from '#paper/waves/energy-paths';
import { overPaths } from '#paper/waves/over-paths';
import { endOf, noiseConstant, runOf, until, type Wave } from '#paper/waves/wave';
import type { Solver } from '#solver';
import { display, inline } from '#spec/formulas/index';
import { times } from '#spectral';

const exact = atMost(1e-12, 'it holds for any sample, so only round-off is allowed');
const sampled: Bound = {
  ...atMost(
    0,
    'the left side is under two thirds of the right, and 60 paths put that over ten standard errors away',
  ),
  falseAlarmRate: FALSE_ALARM_RATE,
};

/** The martingale is large if the noise forces the wave's own mode. Young's step binds if it is small and |u|² = 16 C_Φ T. */
function forcedWave(norm: number, mode: number): Wave {
  const T = 0.3 / norm;
  const initial = times(norm, withUnitNorm(cosine(PAPER_LENGTH, 1), 1));
  const unit = noiseConstant({ initial, sigma: oneMode(mode, 1) });
  const wave = until({ initial, sigma: oneMode(mode, norm / Math.sqrt(16 * T * unit)), isUsers: false }, T);
  return {
    ...wave,
    resolution: { labels: 32, stride: 0.1 },
    name: `cos x of norm ${norm}, under noise in mode ${mode}`,
  };
}

function pathsOf(context: Context, wave: Wave): Scope[] {
  return overPaths(context, wave, { wanted: context.sized(60, 300) }, (path) => ({
    'over t': energySteps(path, wave).map(({ t, energy, work }) => ({
      t,
      'normH1(u)': Math.sqrt(energy),
      'workOfNoise(u)': work,
    })),
  }));
}

function trialOf(context: Context, wave: Wave): Trial {
  const paths = pathsOf(context, wave);
  return { ...runOf(wave), scopes: [{ C_Φ: noiseConstant(wave), T: endOf(wave), 'over paths': paths }] };
}

/** A Φ of rank one along the wave puts all of C_Φ into the martingale. Short steps miss little of its maximum. */
function alongTheWave(context: Context): Trial {
  const brownianPath: Solver['brownianPath'] = (seed, number) => {
    const path = context.solver.brownianPath(seed, number);
    const next: typeof path.next = (dt, out) => {
      path.next(dt, out);
      out.fill(0, 1);
    };
    return { ...path, next };
  };
  const wave = forcedWave(1, 1);
  const T = endOf(wave);
  const paths = pathsOf(
    { ...context, solver: { ...context.solver, brownianPath } },
    { ...wave, steps: 32, dt: T / 32 },
  );
  return {
    datum: 'cos x of norm 1, under noise in cos x alone',
    scopes: [{ C_Φ: noiseConstant(wave) / 2, T, 'over paths': paths }],
  };
}

export default defineCheck({
  title: 'The maximum of the martingale of the energy, with explicit constants',
  kind: 'observed',
  claim: `The paper leaves the constants of (2.17) open. With ${inline('energyMartingale')}, the inequalities of Doob and of Young give ${display('martingaleMaximum', 'martingaleAbsorbed')}`,
  run(context) {
    const trials = [
      ...[forcedWave(0.01, 1), forcedWave(30, 1), forcedWave(1, 3)].map((wave) => trialOf(context, wave)),
      alongTheWave(context),
    ];
    return {
      inputs: { paths: context.sized(60, 300) },
      ...tryClaims(
        context,
        exact,
        [
          {
            formula: 'martingaleMaximum',
            about: "Doob's inequality",
            nearMisses: { [RIGHT_SIDE]: 0.3 },
            bound: sampled,
          },
          { formula: 'martingaleAbsorbed', about: "Young's inequality", nearMisses: { [RIGHT_SIDE]: 0.92 } },
        ],
        { trials },
      ),
    };
  },
});
