import { range } from '#arrays';
import { rippledWave } from '#paper/binding/shapes';
import { type Trial, TRUE_MAXIMA } from '#paper/binding/trial';
import { refinedInModes, scaledUpAndDown, tryUniformly } from '#paper/binding/uniform-constant';
import { generatedState } from '#paper/cases/generated-states';
import { PAPER_LENGTH } from '#paper/cases/paper-data';
import { defineCheck } from '#paper/context';
import { display } from '#spec/formulas/index';
import type { Field } from '#spectral';

const RIPPLE = 'a wave with a ripple at mode N';

export default defineCheck({
  title: 'The projection remainder falls at least like N^(−1/2) on H³',
  kind: 'rate',
  claim: `For states that are in $H^3$ and no smoother, with a constant that does not depend on $N$, ${display('projectionEstimate')}`,
  run(context) {
    const { solver, seed, sized } = context;
    const sizes = range(sized(5, 7)).map((j) => 16 * 2 ** j);
    const measure = (U: Field): Omit<Trial, 'datum'> => ({
      scopes: [{ ...TRUE_MAXIMA, U, N: U.modes, calR: solver.projectionRemainder(U) }],
      run: { initial: U },
    });
    const rough = (modes: number): Field =>
      generatedState({ modes, length: PAPER_LENGTH, decay: 3.55, amplitude: 1, key: seed });
    const wrong = { 'N^(−5/4)': ['N^(-1/2)', 'N^(-5/4)'] } as const;
    const { curves, ...evidence } = tryUniformly(
      context,
      [{ formula: 'projectionEstimate', about: 'R', wrong }],
      [
        refinedInModes(RIPPLE, sizes, (N) => measure(rippledWave(PAPER_LENGTH, N, 3))),
        refinedInModes('modes of the size k^(−3.55)', sizes, (N) => measure(rough(N))),
        refinedInModes('a ripple that is bounded in H² only', sizes, (N) =>
          measure(rippledWave(PAPER_LENGTH, N, 2)),
        ),
        ...scaledUpAndDown(RIPPLE, rippledWave(PAPER_LENGTH, 16, 3), measure),
      ],
    );

    return {
      ...evidence,
      inputs: { N: sizes.join(', ') },
      plots: [
        {
          title: 'The constant that the estimate needs',
          x: { label: 'modes N', log: true },
          y: { label: 'constant', log: true },
          curves: curves.slice(0, 3),
        },
      ],
    };
  },
});
