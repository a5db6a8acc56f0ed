import { greatest } from '#arrays';
import { seriesOf } from '#characteristics/continuation/cell-profile';
import { type Continuation, ContinuedPath } from '#characteristics/continuation/continued-path';
import { surveyOf } from '#characteristics/continuation/first-cells';
import { profileOfField } from '#characteristics/profile';
import { namedTableau, Trajectory } from '#galerkin';
import { atMost } from '#harness';
import { trigonometricProfile } from '#paper/cases/paper-data';
import { defineCheck } from '#paper/context';
import type { Solver } from '#solver';
import { neitherContinuation } from '#spec/findings/experiments';
import { type Field, l2Norm, minus, withModes } from '#spectral';

const SOLUTIONS = ['conservative', 'dissipative'] as const;
const LOW_MODES = 20;
/** The profile breaks at t = 2.34. The second time is 0.2% later than the first, and serves as the control. */
const TIMES = [1, 1.002, 3];
const [BEFORE, LATE, AFTER] = [0, 1, 2];
const DT = 0.002;

function continued(solver: Solver, solution: Continuation, labels: number): Field[] {
  const initial = trigonometricProfile(3);
  const cells = surveyOf(profileOfField(initial)).cells(labels, 1);
  const course = { initial, dt: DT, sigma: [], solution, labels };
  const path = new ContinuedPath(solver, course, cells, solver.brownianPath(0, 0));
  return TIMES.map((time) => seriesOf(path.at(Math.round(time / DT)), LOW_MODES));
}

/** With a method and a step whose error is negligible, so that what is left is that of the projection. */
function galerkin(solver: Solver, modes: number): Field[] {
  const dt = DT / Math.ceil(modes / 341);
  const scheme = { initial: trigonometricProfile(modes), dt, sigma: [] };
  const path = new Trajectory({ ...solver, tableau: namedTableau('rk4') }, scheme, solver.brownianPath(0, 0));
  return TIMES.map((time, k) =>
    withModes(path.advance(Math.round((time - (TIMES[k - 1] ?? 0)) / dt)).state(), LOW_MODES),
  );
}

const distance = (u: Field, reference: Field): number => l2Norm(minus(u, reference)) / l2Norm(reference);

export default defineCheck({
  title: 'The scheme beside the two solutions past breaking',
  kind: 'observed',
  claim: String.raw`Our addition to the paper. Until the profile of Figure 4.2 breaks, the scheme agrees with the conservative and the dissipative solution, which are computed along characteristics. So its distance from them afterwards is no error of theirs.`,
  run({ solver, sized }) {
    const labels = sized(512, 1024);
    const sizes = sized([85, 170], [85, 170, 341, 682]);
    const schemes = sizes.map((modes) => galerkin(solver, modes));
    const solutions = SOLUTIONS.map((solution) => continued(solver, solution, labels));
    const coarser = SOLUTIONS.map((solution) => continued(solver, solution, labels / 2));
    const bound = atMost(
      ((3 * 3 * 2 * Math.PI) / labels) ** 2 / 12,
      'a cell of width h errs by (kh)²/12, the data has k ≤ 3, and no cell starts wider than three times the mean',
    );
    const before = (time: number): number =>
      greatest(schemes.flatMap((U) => solutions.map((u) => distance(U[time], u[BEFORE]))));
    const after = solutions.map((u) => schemes.map((U) => distance(U[AFTER], u[AFTER])));
    const change = greatest(solutions.map((u, k) => distance(coarser[k][AFTER], u[AFTER])));
    const evidence = SOLUTIONS.flatMap((solution, k) =>
      sizes.map((N, n): [string, number] => [
        `relative distance of the first ${LOW_MODES} modes from the ${solution} solution at t = 3, N = ${N}`,
        after[k][n],
      ]),
    );
    return {
      inputs: {
        data: 'the trigonometric profile, without noise',
        labels,
        N: sizes.join(', '),
        method: 'rk4',
      },
      measurements: [
        {
          quantity: 'relative distance of the scheme from either solution at t = 1',
          value: before(BEFORE),
          bound,
          samples: 2 * sizes.length,
          diagnosis: "The scheme's drift is not that of the equation along characteristics.",
        },
        {
          quantity: 'relative change of either solution at t = 3 with half the labels',
          value: change,
          bound,
          samples: 2,
        },
      ],
      controls: [{ wrong: 'a drift that is 0.2% too fast', value: before(LATE), bound }],
      plots: [
        {
          title: 'The scheme past breaking',
          caption: `The relative distance in L^2 of its first ${LOW_MODES} modes from each solution at t = 3, without noise.`,
          x: { label: 'N', log: true },
          y: { label: 'distance', log: true },
          curves: [
            ...SOLUTIONS.map((label, k) => ({ label, style: 'line-points' as const, x: sizes, y: after[k] })),
            { label: 'their own error, at most', style: 'dashed', x: sizes, y: sizes.map(() => change) },
          ],
        },
      ],
      findings: [{ finding: neitherContinuation, evidence: Object.fromEntries(evidence) }],
    };
  },
});
