import { proofCheck } from '#algebra';

export default proofCheck({
  title: 'The forms of the Galerkin system agree',
  where: ['H', 'F'],
  startsFrom: ['galerkinStrong'],
  steps: [
    {
      text: String.raw`For every $N$: of $P_N$ only this is used, that it is linear and commutes with $\partial_x$ and $\Lambda$.`,
      given: ['galerkinStrong'],
      shows: ['galerkinCommuted', 'galerkinCompact'],
    },
    {
      text: 'Against a field of $S_N$ the projection can be dropped, since it is symmetric.',
      given: ['galerkinStrong', 'testInSpace'],
      shows: ['galerkinWeak'],
    },
  ],
  wrong: [{ galerkinCompact: 'u_t = F + P_N(Λ(ξ))' }],
});
