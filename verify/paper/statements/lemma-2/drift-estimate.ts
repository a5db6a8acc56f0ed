import { range } from '#arrays';
import { applyDrift } from '#galerkin';
import { rippledWave } from '#paper/binding/shapes';
import type { Trial } from '#paper/binding/trial';
import { refinedInModes, scaledUpAndDown, tryUniformly } from '#paper/binding/uniform-constant';
import { PAPER_LENGTH } from '#paper/cases/paper-data';
import { defineCheck } from '#paper/context';
import { display } from '#spec/formulas/index';
import type { Field } from '#spectral';

export default defineCheck({
  title: 'The drift loses one derivative, whatever N',
  kind: 'rate',
  claim: `For the slope $Q$ of a stage $U$, with a constant that does not depend on $N$, ${display('driftEstimate')}`,
  run(context) {
    const measure = (U: Field): Omit<Trial, 'datum'> => ({
      scopes: [{ U, N: U.modes, Q: applyDrift(context.solver.backend.drift(U), U) }],
      run: { initial: U },
    });
    const sizes = range(context.sized(4, 6)).map((j) => 16 * 2 ** j);
    const name = 'a wave with a ripple at mode N';
    const wrong = {
      'H² for H³': ['normH3', 'normH2'],
      'N^(−1/4) as a factor': ['C ', 'C N^(-1/4) '],
    } as const;
    return {
      inputs: { N: sizes.join(', '), data: name },
      ...tryUniformly(
        context,
        [{ formula: 'driftEstimate', about: 'the drift', wrong }],
        [
          refinedInModes(name, sizes, (N) => measure(rippledWave(PAPER_LENGTH, N, 3))),
          refinedInModes('a ripple that is bounded in H² only', sizes, (N) =>
            measure(rippledWave(PAPER_LENGTH, N, 2)),
          ),
          ...scaledUpAndDown(name, rippledWave(PAPER_LENGTH, 16, 3), measure),
        ],
      ),
    };
  },
});
