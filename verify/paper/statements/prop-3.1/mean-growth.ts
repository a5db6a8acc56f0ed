import { range, total } from '#arrays';
import { noiseTrace, paperSigma } from '#galerkin';
import { meanBound, type Measurement } from '#harness';
import { PAPER_LENGTH, trigonometricProfile } from '#paper/cases/paper-data';
import { chosenScenario, type Scenario, scenarioInputs, SPLITTING_NAMES, stepsOf } from '#paper/cases/paths';
import { defineCheck } from '#paper/context';
import { noiseDirections } from '#paper/measures/noise-directions';
import { afterSteps } from '#paper/measures/residuals';
import { energyBalance, type EnergyBalance } from '#paper/steps/energy-balance';
import { type PathEnd, meanEnergyLaw, noiseOperatorScope } from '#paper/steps/mean-energy-law';
import { theoreticalSlope } from '#paper/experiments/energy/law';
import { estimate } from '#runs/estimates/sample-mean';
import type { Solver } from '#solver';
import { twoNorms } from '#spec/findings/experiments';
import { display } from '#spec/formulas/index';
import type { Plot } from '#spec/schemas/plot';
import { h1 } from '#spectral';
import { formatNumber } from '#text/format';

/** The cross term grows with |U| and would hide the growth of the mean. Strong noise and short paths keep it small. */
const AMPLITUDE = 4;

const USUAL: Scenario = {
  initial: trigonometricProfile(10),
  dt: 0.05,
  sigma: paperSigma(PAPER_LENGTH, AMPLITUDE),
  steps: 10,
  origin: `the trigonometric profile, with the noise of Section 4 at ε = ${AMPLITUDE}`,
};

interface Path extends PathEnd {
  readonly balances: readonly EnergyBalance[];
}

/** Each step's term has a known mean given the past, so the steps of all paths count as one uncorrelated sample. */
function meanOfSteps(quantity: string, terms: number[], expected: number): Measurement {
  const sample = estimate(terms);
  const bound = meanBound(sample, expected);
  const detects = `a mean off by ${formatNumber(bound.atMost - expected, 2)} of τ|G_N|², half of the time`;
  return { quantity, value: sample.mean, bound, samples: sample.samples, detects };
}

function growthPlot(paths: Path[], { dt, steps }: Scenario, rate: number): Plot {
  const x = range(steps).map((k) => (k + 1) * dt);
  const growth = range(steps).map((k) =>
    estimate(paths.map(({ balances }) => balances[k].after - balances[0].before)),
  );
  const offset = (errors: number): number[] =>
    growth.map(({ mean, standardError }) => mean + errors * standardError);
  return {
    title: 'Growth of the mean of |U|²',
    caption: 'The band is two standard errors to either side.',
    x: { label: 'time t' },
    y: { label: 'E|U|² − |U⁰|²' },
    curves: [
      { label: `mean of ${paths.length} paths`, x, y: offset(0), low: offset(-2), high: offset(2) },
      { label: 't |G_N|²', style: 'dashed', x, y: x.map((t) => t * rate) },
    ],
  };
}

export default defineCheck({
  title: 'The mean energy grows at the rate |G_N|²',
  kind: 'statistical',
  needs: ['noisy'],
  claim: String.raw`With $U$ the state at the time $t_k$, ${display('discreteEnergyLaw')} That is because in each step the cross term has mean zero, and the square of the noise has the mean $\tau\|G_N\|^2$. These two parts are tested too.`,
  run(context) {
    const { solver, seed, sized, formulas } = context;
    const scenario = chosenScenario(context, USUAL, sized(64, 170));
    const budget = sized(5000, 80000) / Math.max(1, scenario.initial.modes / 32);
    const pathsOf = (method: Solver, run: Scenario, steps: number, first: number = 0): Path[] =>
      range(Math.ceil(steps / run.steps)).map((path) => {
        const opened = stepsOf(method, run, seed, first + path);
        const balances = opened.map(energyBalance);
        return {
          balances,
          end: opened[run.steps - 1].end,
          martingale: total(balances.map(({ cross }) => cross)),
        };
      });
    const rate = noiseTrace(scenario.initial, scenario.sigma);
    const perStep = (
      paths: Path[],
      term: (step: EnergyBalance) => number,
      unit = scenario.dt * rate,
    ): number[] => paths.flatMap(({ balances }) => balances).map((step) => term(step) / unit);

    const ensembles = SPLITTING_NAMES.map((splitting, index) =>
      pathsOf(solver, { ...scenario, splitting }, budget, index * 1e6),
    );
    const measurements = ensembles.flatMap((paths, index) => {
      const of = (what: string): string => `${what} / (τ|G_N|²), splitting ${SPLITTING_NAMES[index]}`;
      return [
        meanOfSteps(
          of('growth of |U|² in a step'),
          perStep(paths, ({ before, after }) => after - before),
          1,
        ),
        meanOfSteps(
          of('2⟨Ū, G ΔW⟩'),
          perStep(paths, ({ cross }) => cross),
          0,
        ),
        meanOfSteps(
          of('|G ΔW|²'),
          perStep(paths, ({ injected }) => injected),
          1,
        ),
      ];
    });

    const { initial, sigma, dt, steps } = scenario;
    const directions = noiseDirections(solver, initial, sigma.slice(0, initial.modes));
    const setting = { ...noiseOperatorScope(directions), U_0: initial, t_k: steps * dt, τ: dt };
    const scale = { growth: steps * dt * rate, roundOff: afterSteps(steps, initial.modes).atMost ?? 0 };
    const law = formulas.judged((book) =>
      ensembles.map((paths, index) => ({
        quantity: `left side less right, over t|G_N|², splitting ${SPLITTING_NAMES[index]}`,
        ...meanEnergyLaw(book, setting, paths, scale),
      })),
    );

    const usualUnit = USUAL.dt * noiseTrace(USUAL.initial, USUAL.sigma);
    const louder = pathsOf(solver, { ...USUAL, sigma: paperSigma(PAPER_LENGTH, 1.25 * AMPLITUDE) }, 1200);
    const usualInjection =
      total(louder.flatMap(({ balances }) => balances).map(({ injected }) => injected)) /
      ((1.25 * AMPLITUDE) ** 2 * 1200 * USUAL.dt);
    const control = (wrong: string, terms: number[], expected: number): { wrong: string } & Measurement => ({
      ...meanOfSteps('', terms, expected),
      wrong,
    });

    return {
      inputs: {
        ...scenarioInputs(scenario),
        'paths for each splitting': ensembles[0].length,
        '|G_N|²': rate,
      },
      measurements: [...law, ...measurements],
      controls: [
        control(
          'noise 25% too strong',
          perStep(louder, ({ injected }) => injected, usualUnit),
          1,
        ),
        control(
          'the cross term without its sign',
          perStep(louder, ({ cross }) => Math.abs(cross), usualUnit),
          0,
        ),
      ],
      plots: [growthPlot(ensembles[0], scenario, rate)],
      findings: [
        {
          finding: twoNorms,
          evidence: {
            "the paper's k_th at ε = 1": theoreticalSlope(1),
            'growth of E = ½|U|² over ε², measured with the integral norm, from 1200 steps':
              usualInjection / 2,
            "the same with Section 2's norm": usualInjection / 2 / PAPER_LENGTH,
            '|u₀|² / π of the trigonometric profile with the integral norm':
              h1(USUAL.initial, USUAL.initial) / Math.PI,
          },
        },
      ],
    };
  },
});
