// The drift that a grid solver tends to, and the formula that it follows if that is not the equation's.
import { Comparison } from '#gate/diagnosis/field-comparison';
import { factorText, firstThatFits, type Hypothesis } from '#gate/diagnosis/hypotheses';
import { otherFormulas } from '#gate/diagnosis/other-drifts';
import {
  combination,
  dx,
  type Field,
  lambda,
  maxNorm,
  minus,
  plus,
  square,
  times,
  withModes,
} from '#spectral';
import { formatNumber } from '#text/format';
import { driftOf } from '../equation.js';
import { type Answer, type Limit, limitOf, LOW_MODES } from '../extrapolation.js';
import { gridsFrom, gridsOf } from '../grids.js';
import { TrialRun } from '../trial-run.js';

/** (u(dt) − u₀)/dt as h and dt go to zero together. */
async function driftLimit(whole: TrialRun, shareOfStep: number): Promise<Limit> {
  const { solver, wave } = whole;
  const grids = gridsFrom(solver, 64).filter(({ points }, j) => points <= 1024 || j < 2);
  const answers: Answer[] = [];
  for (const refinement of grids.length > 2 ? [1] : [1, 2, 4, 8]) {
    for (const grid of grids.length > 2 ? grids : grids.slice(-1)) {
      const time = (shareOfStep * whole.longestStep(grid)) / refinement;
      const end = await new TrialRun(solver, { initial: wave.initial, time }).answer(grid, 1);
      answers.push({ spacing: time, end: times(1 / time, minus(end, wave.initial)) });
    }
  }
  return limitOf(answers);
}

/** Short steps leave less to extrapolate, unless the solver smooths or interpolates however short the step is. */
async function measuredDrift(run: TrialRun): Promise<Comparison> {
  const [long, short] = [await driftLimit(run, 1), await driftLimit(run, 1e-4)];
  const { field, uncertainty } = short.uncertainty < long.uncertainty ? short : long;
  const expected = driftOf(withModes(run.wave.initial, LOW_MODES));
  return new Comparison(field, expected, 3 * uncertainty + 1e-8 * maxNorm(expected));
}

export async function driftFault(runs: readonly TrialRun[]): Promise<string | undefined> {
  const measured: [Field, Comparison][] = [];
  for (const run of runs) measured.push([withModes(run.wave.initial, LOW_MODES), await measuredDrift(run)]);
  const wrong = measured.filter(([, drift]) => !drift.agrees());
  if (wrong.length === 0) return undefined;
  const [[firstWrong, drift]] = wrong;
  const right = measured.find(([, other]) => other.agrees() && other.error < drift.error);
  // Where h cannot go to zero, a small difference may be the grid's own error.
  const isBeyondGrid = gridsOf(runs[0].solver).length > 2 || drift.error > maxNorm(drift.expected) / 10;
  return firstThatFits([
    ...wrong.flatMap(([u, found]) => [
      ...lengths(u, found),
      ...otherFormulas(
        u,
        found,
        Math.max(2, Math.ceil(1 - Math.log10(found.error / maxNorm(found.expected)))),
      ),
      ...otherTerms(u, found),
    ]),
    () =>
      isBeyondGrid &&
      drift.isFarOff() &&
      `As h goes to zero, the drift stays ${formatNumber(drift.error / maxNorm(drift.expected), 1)} of its size from −u uₓ − ∂ₓΛ(u² + ½uₓ²), with Λ = (1 − ∂ₓ²)⁻¹. ` +
        (right
          ? `That is so for ${waveText(firstWrong)}, and not for ${waveText(right[0])}: look for something that is computed once and kept, a clip, or an upwind side that does not follow the sign of u.`
          : "Check each term, and that h comes from this request's length and number of values."),
  ]);
}

function waveText(u: Field): string {
  return `length ${formatNumber(u.length)} and max|u| = ${formatNumber(maxNorm(u), 2)}`;
}

function lengths(u: Field, drift: Comparison): Hypothesis[] {
  const L = u.length;
  const driftFor = (length: number): Field => ({ ...driftOf({ ...u, length }), length: L });
  const [factor] = drift.multiplesOf([drift.expected]) ?? [];
  return [
    () =>
      maxNorm(drift.found) < 1e-6 * maxNorm(drift.expected) &&
      'The wave does not move: the drift is zero, or no step is taken.',
    () =>
      factor !== undefined &&
      (Math.abs(factor + 1) < 1e-2
        ? 'The wave runs backwards: the drift, or the first derivative, has the wrong sign.'
        : `The drift is ${factorText(factor)} times what it should be: check dt, the weights of the stages (their sum is 1) and the first derivative's denominator.`),
    () => {
      const length = fitted((logarithm) => driftFor(L * Math.exp(logarithm)), drift);
      return (
        length !== undefined &&
        `The drift is that of the length ${formatNumber(L * Math.exp(length), 5)}${Math.abs(L * Math.exp(length) - 2 * Math.PI) < 1e-3 ? ', which is 2π,' : ''} where the request has ${formatNumber(L, 5)}: ` +
          'h must be length/n, and the wavenumbers 2πk/length, for every request anew. A solver for one length says so in grid.length.'
      );
    },
  ];
}

function otherTerms(u: Field, drift: Comparison): Hypothesis[] {
  const H = plus(square(u), times(1 / 2, square(dx(u))));
  /** (1 − α∂ₓ²)⁻¹ is Λ on a torus that is √α times shorter. */
  const Λ = (f: Field, α: number): Field => ({
    ...lambda({ ...f, length: f.length / Math.sqrt(α) }),
    length: f.length,
  });
  const flux = (pressure: Field): Field => times(-1, dx(combination([1 / 2, 1], [square(u), pressure])));
  const linear = {
    'Λuₓ: the equation has no term 2κuₓ': lambda(dx(u)),
    'Λuₓₓ, a viscosity': lambda(dx(dx(u))),
  };
  return [
    () => {
      const α = fitted((logarithm) => withModes(flux(Λ(H, Math.exp(logarithm))), LOW_MODES), drift);
      return (
        α !== undefined &&
        `The pressure is solved with 1 − ${factorText(Math.exp(α))} ∂ₓ², in place of 1 − ∂ₓ².`
      );
    },
    ...Object.entries(linear).map(([name, extra]) => () => {
      const [, multiple] = drift.multiplesOf([drift.expected, extra]) ?? [];
      return multiple !== undefined && `The drift has an extra term, ${formatNumber(multiple, 2)} ${name}.`;
    }),
  ];
}

/** The parameter between −5 and 5, if any, with which the model explains the drift: a scan, narrowed again and again. */
function fitted(model: (parameter: number) => Field, drift: Comparison): number | undefined {
  const misfit = (parameter: number): number => maxNorm(minus(model(parameter), drift.found));
  let best = 0;
  for (let width = 5; width > 1e-8; width /= 8) {
    const tried = Array.from({ length: 33 }, (_, j) => best + (width * (j - 16)) / 16);
    const misfits = tried.map(misfit);
    best = tried[misfits.indexOf(Math.min(...misfits))] ?? best;
  }
  return drift.isExplainedBy(model(best)) ? best : undefined;
}
