import { proofCheck, rowByRow, SYSTEM } from '#algebra';

export default proofCheck({
  title: 'The local law of the projected system',
  where: ['ω', 'κ', ...SYSTEM],
  indices: 'fields',
  steps: [
    { text: '$K$ is skew and the Hessian is symmetric:', shows: ['fluxDerivative', 'hessianSymmetric'] },
    {
      text: 'With $P_N$ a defect is left at each point. Under the integral $P_N$ can be dropped, and the defect goes with it. At a stage, read the stage derivative for that in $t$.',
      given: [rowByRow('projectedMatrixForm')],
      shows: ['localLawWithDefect'],
    },
  ],
  wrong: [{ localLawWithDefect: 'ω_t + κ_x = 0' }],
});
