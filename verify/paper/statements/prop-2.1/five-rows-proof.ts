import { proofCheck } from '#algebra';

export default proofCheck({
  title: 'The equation gives the five rows',
  where: ['H', 'F', 'forcing', 'p', 'w', 'v'],
  steps: [
    { text: 'The auxiliary fields are made so that', shows: ['driftAsSlope', 'rowOneDrift', 'rowOneNoise'] },
    {
      text: 'Row 3 holds at the start by the choice of $φ$, and it lasts.',
      given: ['abstractForm', 'potential'],
      shows: ['potentialKept'],
    },
    {
      text: 'The other rows hold at all times.',
      given: ['abstractForm', 'potential'],
      shows: ['rowOneExpanded', 'row1', 'row2', 'row4', 'row5'],
    },
  ],
  wrong: [{ w: 'w = -1/4 u^2 - Λ(H)' }, { potential: 'φ_t = 2 w + B_t' }],
});
