import { proofCheck } from '#algebra';

export default proofCheck({
  title: 'The two forms of the stage derivative agree',
  startsFrom: ['stageSlope'],
  steps: [
    {
      text: String.raw`The operator $1 - \partial_x^2$ is one to one, so the two forms are equivalent.`,
      given: ['stageSlope'],
      shows: ['stageEliminated'],
    },
  ],
  wrong: [{ stageEliminated: 'Q - Q_xx = P_N(-3 U U_x + U_x U_xx + U U_xxx)' }],
});
