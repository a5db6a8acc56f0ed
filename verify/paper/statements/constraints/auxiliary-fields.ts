import { type FormulaBook } from '#algebra';
import { greatest, range } from '#arrays';
import { type FiveFields, paperSigma } from '#galerkin';
import { roundOff } from '#harness';
import { PAPER_LENGTH, trigonometricProfile } from '#paper/cases/paper-data';
import { defineCheck } from '#paper/context';
import { fiveFieldPath } from '#paper/five-field/five-field-path';
import { projectedF, wOf } from '#paper/reference/equation';
import { auxiliaryDrift } from '#spec/findings/scheme';
import { display, type FormulaName } from '#spec/formulas/index';
import { l2Norm, meanOf, project } from '#spectral';

const [MODES, TIME] = [8, 0.5];

/** In L². The fields are of a size below 1. */
const distance =
  (formulas: FormulaBook, name: FormulaName) =>
  ([U, , w, v]: FiveFields): number =>
    formulas.excess(name, { U, w, v, N: MODES, 'F_N()': projectedF, 'compared by': l2Norm }, 1);

export default defineCheck({
  title: 'w and v are right at the stages, though not at the end points',
  kind: 'round-off',
  claim: `However far the noise has carried $w$ and $v$ from their formulas at the ends of the steps, at every stage ${display('projectedW', 'projectedV')}`,
  run({ solver, seed, sized, formulas }) {
    const [wGap, vGap] = [distance(formulas.with(), 'projectedW'), distance(formulas.with(), 'projectedV')];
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
      measurements: formulas.judged((book) =>
        (['projectedW', 'projectedV'] as const).map((name, k) => ({
          quantity: `distance in L² of ${'wv'[k]}ᵢ from its formula`,
          value: greatest(stages.map(distance(book, name))),
          bound,
          samples: stages.length,
        })),
      ),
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
