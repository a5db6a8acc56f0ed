import { applyDrift } from '#galerkin';
import { alongRipples, doublings } from '#paper/binding/refinement';
import { estimates } from '#paper/forms/estimates';
import { display } from '#spec/formulas/index';

export default estimates({
  title: 'The drift loses one derivative, whatever N',
  kind: 'rate',
  claim: `For the slope $Q$ of a stage $U$, with a constant that does not depend on $N$, ${display('driftEstimate')}`,
  setUp: ({ sized }) => ({ sizes: doublings(16, sized(4, 6)) }),
  openConstants: [
    {
      formula: 'driftEstimate',
      about: 'the drift',
      along: ({ solver, sizes }) =>
        alongRipples(sizes, (U) => ({
          scopes: [{ U, N: U.modes, Q: applyDrift(solver.backend.drift(U), U) }],
          run: { initial: U },
        })),
      wrongTexts: { 'H² for H³': ['normH3', 'normH2'], 'N^(−1/4) as a factor': ['C ', 'C N^(-1/4) '] },
    },
  ],
  inputs: ({ sizes }) => ({ N: sizes.join(', '), data: 'a wave with a ripple at mode N' }),
});
