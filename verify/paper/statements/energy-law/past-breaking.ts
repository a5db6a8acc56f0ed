import type { FormulaBook } from '#algebra';
import { greatest, range, total } from '#arrays';
import { seriesOf } from '#characteristics/continuation/cell-profile';
import { cellEnergy, type Cells, cellsThrough } from '#characteristics/continuation/cells';
import { type Continuation, ContinuedPath } from '#characteristics/continuation/continued-path';
import { surveyOf } from '#characteristics/continuation/first-cells';
import { profileOfField } from '#characteristics/profile';
import { type BrownianPath, noiseTrace, paperSigma } from '#galerkin';
import { atLeast, atMost, meanBound, type Measurement } from '#harness';
import { PAPER_LENGTH as L, trigonometricProfile } from '#paper/cases/paper-data';
import { defineCheck } from '#paper/context';
import { asControl } from '#paper/controls/as-control';
import { worstLink } from '#paper/waves/energy-martingale';
import { estimate } from '#runs/estimates/sample-mean';
import type { Solver } from '#solver';
import { display } from '#spec/formulas/index';
import { fieldOf, h1, h1Norm, times } from '#spectral';
import { formatNumber } from '#text/format';

/** Without noise this breaks at t = 1.17. */
const initial = times(2, trigonometricProfile(3));
const sigma = paperSigma(L, 2, 3);
const [LABELS, STEPS, DT] = [96, 30, 0.1];
const C_Φ = noiseTrace(initial, sigma);

/** The values of the formulas' symbols at the end of one path. */
type Terms = Record<'normH1(u)' | 'E_c' | 'normH1(u_0)' | 'M' | 'Q' | 'C_Φ' | 't', number>;

/** A cell that is narrower than 1e-10 counts as a point. */
function energiesOf(cells: Cells): Pick<Terms, 'normH1(u)' | 'E_c'> {
  const within = (points: boolean): number =>
    total(range(cells.count).map((j) => (Math.abs(cells.a[j]) < 1e-5 === points ? cellEnergy(cells, j) : 0)));
  return { 'normH1(u)': Math.sqrt(within(false)), E_c: within(true) };
}

/** The work of the noise is taken from Fourier coefficients, and the energy from the cells. */
function noisyPath(
  solver: Solver,
  solution: Continuation,
  start: Cells,
  brownian: BrownianPath,
): Terms & { broke: number } {
  const path = new ContinuedPath(
    solver,
    { initial, sigma, dt: DT, solution, labels: LABELS },
    start,
    brownian,
  );
  let [M, Q, broke] = [0, 0, 0];
  while (path.place.step < STEPS) {
    const { cells, place } = path;
    const { step } = place;
    path.approach(STEPS);
    // In the paper's splitting a step ends with its kick.
    if (place.step === step) continue;
    const g = fieldOf(initial, path.kick);
    M += 2 * h1(seriesOf(cells, sigma.length), g);
    Q += h1(g, g);
    if (cells.a.some((a) => a <= 0)) broke = 1;
  }
  return { ...energiesOf(path.cells), 'normH1(u_0)': h1Norm(initial), M, Q, C_Φ, t: STEPS * DT, broke };
}

/**
 * A peakon and an antipeakon of heights ±U at the distance δ, when they meet: u is then zero, and all its energy is
 * at one point. The time of meeting is the integral of dδ/2U, where |u|² = 2U²(coth(δ/2) + coth((L − δ)/2)).
 * The substitution δ = L sin²θ makes the integrand smooth.
 */
function collision(solver: Solver): Terms {
  const coths = (δ: number): number => 1 / Math.tanh(δ / 2) + 1 / Math.tanh((L - δ) / 2);
  const energy = 2 * coths(L / 2);
  const nodes = range(32).map((k) => ((k + 0.5) * Math.PI) / 128);
  const slowness = nodes.map(
    (θ) => L * Math.sin(2 * θ) * Math.sqrt(coths(L * Math.sin(θ) ** 2) / (2 * energy)),
  );
  const t = (total(slowness) * Math.PI) / 128;
  const course = { initial, sigma: [], dt: t, solution: 'conservative', labels: 1024 } as const;
  const path = new ContinuedPath(
    solver,
    course,
    cellsThrough(L, [0, L / 2], [1, -1]),
    solver.brownianPath(0, 0),
  );
  return { ...energiesOf(path.at(1)), 'normH1(u_0)': Math.sqrt(energy), M: 0, Q: 0, C_Φ: 0, t };
}

const CELL_ERROR = ((3 * 2 * L) / LABELS) ** 2 / 12;

function meanGrowth(formulas: FormulaBook, paths: readonly Terms[]): Measurement {
  // M has mean zero, since each kick is independent of the wave that it meets. Subtracting it lowers the variance.
  const centred = paths.map((path) => ({ ...path, E_c: path.E_c - path.M }));
  const growth = C_Φ * STEPS * DT;
  const rate = estimate(centred.map((path) => (path['normH1(u)'] ** 2 + path.E_c) / growth));
  const worst = worstLink(formulas, 'meanEnergyPastBreaking', { ...centred[0], 'over paths': centred });
  const bound = meanBound(rate, 1);
  return {
    quantity: 'the mean growth of the whole energy, over C_Φ t',
    value: 1 + (worst?.gap ?? 0) / growth,
    bound: { ...bound, atLeast: worst?.relation === '=' ? bound.atLeast : undefined },
    samples: paths.length,
    detects: `an error of ${formatNumber(100 * (bound.atMost - 1), 2)}% in C_Φ`,
  };
}

function onPaths(formulas: FormulaBook, paths: readonly Terms[]): Measurement {
  return {
    quantity: 'the relative residual on a path',
    value: greatest(paths.map((path) => formulas.excess('energyPastBreaking', path))),
    bound: atMost(
      CELL_ERROR,
      'a cell of width h misses (kh)²/12 of the energy of mode k; here k ≤ 3, and h is at most twice the mean',
    ),
    samples: paths.length,
    diagnosis: 'The conservative flow does not keep the energy, or a kick does not add ΛΦ ΔW to u.',
  };
}

function atCollision(formulas: FormulaBook, meeting: Terms): Measurement {
  return {
    quantity: 'the relative residual of both laws where a peakon meets an antipeakon',
    value: Math.max(
      formulas.excess('energyPastBreaking', meeting),
      formulas.excess('meanEnergyPastBreaking', { ...meeting, 'over paths': [meeting] }),
    ),
    bound: atMost(
      1e-5,
      'two peakons are followed exactly but for Runge-Kutta steps of 0.047, whose fourth power is 5e-6',
    ),
    samples: 1,
  };
}

export default defineCheck({
  title: 'The energy law past breaking',
  kind: 'statistical',
  claim: String.raw`Our addition to the paper. The conservative solution needs no stopping, if the energy $E_c$ that is concentrated at points is counted. With $M$ twice the work of the noise and $Q$ its quadratic variation in $H^1$, ${display('energyPastBreaking', 'meanEnergyPastBreaking')}`,
  run({ solver, formulas, seed, sized }) {
    const start = surveyOf(profileOfField(initial)).cells(LABELS, 1);
    const sample = (solution: Continuation, count: number): ReturnType<typeof noisyPath>[] =>
      range(count).map((path) => noisyPath(solver, solution, start, solver.brownianPath(seed, path)));
    const [paths, meeting] = [sample('conservative', sized(60, 400)), collision(solver)];
    const measurements = formulas.judged((f) => [
      meanGrowth(f, paths),
      onPaths(f, paths),
      atCollision(f, meeting),
    ]);
    const texts = formulas.with();
    const excess = sized(1.5, 1.15);
    const overstated = paths.map((path) => ({ ...path, C_Φ: excess * C_Φ }));
    return {
      inputs: {
        data: 'twice the trigonometric profile',
        C_Φ,
        'end time': STEPS * DT,
        'time between kicks of the noise': DT,
        labels: LABELS,
      },
      measurements: [
        ...measurements,
        {
          quantity: 'the share of the paths that broke',
          value: estimate(paths.map(({ broke }) => broke)).mean,
          bound: atLeast(0.5, 'with fewer, the sample would say little of the time past breaking'),
          samples: paths.length,
        },
      ],
      controls: [
        { wrong: `${excess} C_Φ`, value: meanGrowth(texts, overstated).value, bound: measurements[0].bound },
        asControl('the dissipative solution', onPaths(texts, sample('dissipative', 3))),
        asControl(
          'a thousandth of the concentrated energy left out',
          atCollision(texts, { ...meeting, E_c: 0.999 * meeting.E_c }),
        ),
      ],
    };
  },
});
