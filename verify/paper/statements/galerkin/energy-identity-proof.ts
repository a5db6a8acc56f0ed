import { proofCheck } from '#algebra';

export default proofCheck({
  title: 'The drift is orthogonal to the state, for every N',
  where: ['projectedDrift', 'F', 'H'],
  steps: [
    { text: 'For all smooth periodic fields', shows: ['h1ByParts'] },
    {
      text: String.raw`Of $P_N$ only this is used: that it is linear, commutes with $\partial_x$ and $\Lambda$, and is symmetric under the integral.`,
      given: ['stateInSpace'],
      shows: ['projectedDriftOrthogonal'],
    },
  ],
  wrong: [
    { projectedDrift: 'F_N = -P_N(u u_x) - P_N(Λ(dx(u^2 + 0.499 u_x^2)))' },
    { stateInSpace: 'P_N(u) = 2 u' },
  ],
});
