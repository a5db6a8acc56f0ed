import { proofCheck } from '#algebra';

export default proofCheck({
  title: 'The identities in running text that lead to the equation of the slope',
  where: ['H', 'F', 'p'],
  steps: [
    {
      text: String.raw`Since $\Lambda$ inverts $1 - \partial_x^2$, for any field $f$,`,
      shows: ['helmholtzIdentity', 'helmholtzOfStage', 'pressureCurvature'],
    },
    {
      text: 'By the product rule and the definition of $F$,',
      shows: ['transportOfSlope', 'driftLessTransport'],
    },
  ],
  wrong: [
    { helmholtzIdentity: '-dx(dx(Λ(f))) = f - 0.999 Λ(f)' },
    { transportOfSlope: 'dx(u u_x) = u u_xx' },
  ],
});
