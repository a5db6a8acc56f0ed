import type { FormulaBook } from '#algebra';
import { greatest, range } from '#arrays';
import type { Labels } from '#characteristics';
import { atMost } from '#harness';
import { defineCheck } from '#paper/context';
import { labelDerivative, overPaths } from '#paper/waves/over-paths';
import { waveInputs, waveOf, withPulse } from '#paper/waves/wave';
import { inline } from '#spec/formulas/index';

const bound = atMost(1e-4, 'the solver aims at 1e-6, and a derivative in the labels may cost two digits');

/** The solver carries y and a separately, and never uses that one is the derivative of the other. */
function mismatchOf({ length, count, y, a }: Labels): (formulas: FormulaBook) => number {
  const displacement = y.map((position, j) => position - (j * length) / count);
  const qx = labelDerivative(length, displacement).map((derivative) => 1 + derivative);
  // The solver's a is exp ½∫U.
  const scopes = range(count).map((j) => ({
    q_x: qx[j],
    'int(s, U)': 2 * Math.log(Math.abs(a[j]) + 1e-100),
  }));
  return (formulas) =>
    greatest([0, ...scopes.map((scope) => formulas.miss('flowDerivative', scope))]) / greatest(qx);
}

export default defineCheck({
  title: 'The derivative of the flow, up to breaking',
  kind: 'observed',
  claim: `The identity ${inline('flowDerivative')} holds for as long as the solution exists, and so $q_x$ first vanishes where the wave breaks.`,
  run(context) {
    const wave = waveOf(context.problem);
    const [own, pulse] = withPulse(wave, (given) =>
      overPaths(context, given, { wanted: context.sized(3, 20) }, (path) =>
        mismatchOf(path.advance(given.steps).labels),
      ),
    );
    return {
      inputs: waveInputs(wave),
      measurements: context.formulas.judged((f) => [
        {
          quantity: 'max|∂ₓq − exp ∫U| / max ∂ₓq, at breaking or at the end time',
          value: greatest(own.map((mismatch) => mismatch(f))),
          bound,
          samples: own.length,
          diagnosis:
            'The slopes that the characteristics carry are not those of the velocities that they carry.',
        },
      ]),
      controls: [
        {
          wrong: '1.001 times the exponential',
          value: pulse[0](context.formulas.scaled('flowDerivative', 1.001)),
          bound,
        },
      ],
    };
  },
});
