import { type Measured, TRUE_MAXIMA } from '#paper/binding/example';
import { alongRipples, doublings, refinedInModes } from '#paper/binding/refinement';
import { generatedState } from '#paper/cases/generated-states';
import { PAPER_LENGTH } from '#paper/cases/paper-data';
import { estimates } from '#paper/forms/estimates';
import { plotOfConstants } from '#paper/forms/open-constant';
import { display } from '#spec/formulas/index';
import type { Field } from '#spectral';

export default estimates({
  title: 'The projection remainder falls at least like N^(−1/2) on H³',
  kind: 'rate',
  claim: `For states that are in $H^3$ and no smoother, with a constant that does not depend on $N$, ${display('projectionEstimate')}`,
  setUp: ({ sized }) => ({ sizes: doublings(16, sized(5, 7)) }),
  openConstants: [
    {
      formula: 'projectionEstimate',
      about: 'R',
      along({ solver, seed, sizes }) {
        const measure = (U: Field): Measured => ({
          scopes: [{ ...TRUE_MAXIMA, U, N: U.modes, calR: solver.projectionRemainder(U) }],
          run: { initial: U },
        });
        const rough = refinedInModes('modes of the size k^(−3.55)', sizes, (modes) =>
          measure(generatedState({ modes, length: PAPER_LENGTH, decay: 3.55, amplitude: 1, key: seed })),
        );
        const [rippled, ...others] = alongRipples(sizes, measure);
        return [rippled, rough, ...others];
      },
      wrongTexts: { 'N^(−5/4)': ['N^(-1/2)', 'N^(-5/4)'] },
    },
  ],
  inputs: ({ sizes }) => ({ N: sizes.join(', ') }),
  plots: (_, { constants }) => [plotOfConstants('modes N', constants.slice(0, 3))],
});
