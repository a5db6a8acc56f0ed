import { atMost, type Bound, FALSE_ALARM_RATE } from '#harness';
import {
  type Context,
  cosine,
  defineCheck,
  endOf,
  energySteps,
  noiseConstant,
  overPaths,
  PAPER_LENGTH,
  RIGHT_SIDE,
  runOf,
  type Trial,
  tryClaims,
  until,
  type Wave,
  withUnitNorm,
} from '#paper';
import { display, inline } from '#spec/formulas/index';
import { times } from '#spectral';

const exact = atMost(1e-12, 'it holds for any sample, so only round-off is allowed');
const sampled: Bound = {
  ...atMost(
    0,
    'the left side is under half of the right, and 60 paths put that over ten standard errors away',
  ),
  falseAlarmRate: FALSE_ALARM_RATE,
};

/** The martingale is largest if the noise forces the one mode that the wave has. Young's step binds at |u|² = 16 C_Φ T. */
function alignedWave(norm: number): Wave {
  const T = 0.3 / norm;
  const initial = times(norm, withUnitNorm(cosine(PAPER_LENGTH, 1), 1));
  const wave = until({ initial, sigma: [norm / Math.sqrt(16 * T)], isUsers: false }, T);
  return {
    ...wave,
    resolution: { labels: 32, stride: 0.1 },
    name: `cos x of norm ${norm}, under noise in its own mode`,
  };
}

function trialOf(context: Context, wave: Wave): Trial {
  const paths = overPaths(context, wave, { wanted: context.sized(60, 300) }, (path) => ({
    'over t': energySteps(path, wave).map(({ t, energy, work }) => ({
      t,
      'normH1(u)': Math.sqrt(energy),
      'workOfNoise(u)': work,
    })),
  }));
  return { ...runOf(wave), scopes: [{ C_Φ: noiseConstant(wave), T: endOf(wave), 'over paths': paths }] };
}

export default defineCheck({
  title: 'The maximum of the martingale of the energy, with explicit constants',
  kind: 'observed',
  claim: `The paper leaves the constants of (2.17) open. With ${inline('energyMartingale')}, the inequalities of Doob and of Young give ${display('martingaleMaximum', 'martingaleAbsorbed')}`,
  run(context) {
    const trials = [0.01, 30].map((norm) => trialOf(context, alignedWave(norm)));
    return {
      inputs: { paths: context.sized(60, 300) },
      ...tryClaims(
        context,
        exact,
        [
          {
            formula: 'martingaleMaximum',
            about: "Doob's inequality",
            nearMisses: { [RIGHT_SIDE]: 0.2 },
            bound: sampled,
          },
          { formula: 'martingaleAbsorbed', about: "Young's inequality", nearMisses: { [RIGHT_SIDE]: 0.8 } },
        ],
        { trials },
      ),
    };
  },
});
