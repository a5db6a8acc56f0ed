import { greatest, range } from '#arrays';
import { type FiveFields, paperSigma } from '#galerkin';
import { roundOff } from '#harness';
import { defineCheck, fiveFieldPath, PAPER_LENGTH, trigonometricProfile, vOf, wOf } from '#paper';
import { auxiliaryDrift } from '#spec/findings/auxiliary-drift';
import { l2Norm, meanOf, minus, project } from '#spectral';

const [MODES, TIME] = [8, 0.5];

const wGap = ([U, , w]: FiveFields): number => l2Norm(minus(w, project(wOf(U), MODES)));
const vGap = ([U, , , v]: FiveFields): number => l2Norm(minus(v, project(vOf(U), MODES)));

export default defineCheck({
  title: 'w and v are right at the stages, though not at the end points',
  kind: 'round-off',
  claim: String.raw`However far the noise has carried $w_N^k$ and $v_N^k$ from their formulas, at every stage $$w_i = -P_N\bigl[\tfrac14 U_i^2 + \tfrac12\Lambda H(U_i)\bigr], \qquad v_i = P_N(U_i\,\partial_x U_i) + \tfrac12 F_N(U_i).$$`,
  run({ solver, seed, sized }) {
    const initial = trigonometricProfile(MODES);
    const counts = sized([8, 24], [25, 100, 400]);
    const finest = TIME / greatest(counts);
    const paths = sized(3, 8);
    const ensembles = counts.map((steps) => {
      const scenario = { initial, dt: TIME / steps, sigma: paperSigma(PAPER_LENGTH, 1), steps };
      const increments = range(paths).map((path) =>
        solver.summedFrom(solver.brownianPath(seed, path), finest),
      );
      return increments.map((ΔW) => fiveFieldPath(solver, scenario, ΔW));
    });
    const stages = ensembles.flat(2).flatMap(({ deterministic }) => deterministic.stages);
    const atEnd = (ensemble: number, size: (Z: FiveFields) => number): number =>
      Math.hypot(...ensembles[ensemble].map((path) => size(path[path.length - 1].end))) / Math.sqrt(paths);
    const bound = roundOff(
      Math.round(512 / finest),
      'w and v are fixed through time derivatives, so the stage tolerance, up to 512, is divided by the shortest τ',
    );

    return {
      inputs: {
        data: 'the trigonometric profile, ε = 1',
        paths,
        N: MODES,
        T: TIME,
        steps: counts.join(', '),
      },
      measurements: [
        {
          quantity: 'distance in L² of wᵢ from its formula',
          value: greatest(stages.map(wGap)),
          bound,
          samples: stages.length,
        },
        {
          quantity: 'distance in L² of vᵢ from its formula',
          value: greatest(stages.map(vGap)),
          bound,
          samples: stages.length,
        },
      ],
      controls: [
        { wrong: 'the same claim for the end-point w', value: atEnd(0, wGap), bound },
        { wrong: 'the same claim for the end-point v', value: atEnd(0, vGap), bound },
      ],
      findings: [
        {
          finding: auxiliaryDrift,
          evidence: {
            ...Object.fromEntries(
              counts.map((steps, index) => [
                `distance in L² of w from its formula at t = ${TIME} after ${steps} steps, root mean square of ${paths} paths`,
                atEnd(index, wGap),
              ]),
            ),
            'size in L² of the formula for w there': atEnd(0, ([U]) => l2Norm(project(wOf(U), MODES))),
            'mean of the continuous w at t = 0': meanOf(wOf(initial)),
          },
        },
      ],
    };
  },
});
