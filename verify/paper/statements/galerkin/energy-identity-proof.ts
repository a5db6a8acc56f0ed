import { proofCheck } from '#algebra';

export default proofCheck({
  title: 'The drift is orthogonal to the state, for every N',
  where: ['H', 'F'],
  steps: [
    {
      text: String.raw`$P_N$ is an orthogonal projection in $H^1$, so $\langle u, P_NF\rangle_{H^1} = \langle u, F\rangle_{H^1}$ for $u \in S_N$. And for all smooth periodic fields`,
      shows: ['h1ByParts', 'driftOrthogonal'],
    },
  ],
  wrong: [{ F: 'F = -2 u u_x - Λ(dx(H))' }],
  notes: ['That P_N is orthogonal is its definition. It is used here, not proved.'],
});
