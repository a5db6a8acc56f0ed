import { proofCheck } from '#algebra';
import { rowByRow, SYSTEM } from '#paper/five-field/assumptions';

export default proofCheck({
  title: 'The local law of the projected system',
  where: ['projectionDefect', 'ω', 'κ', ...SYSTEM],
  indices: 'fields',
  steps: [
    { text: '$K$ is skew and the Hessian is symmetric:', shows: ['fluxDerivative', 'hessianSymmetric'] },
    {
      text: 'With $P_N$ a defect is left at each point. At a stage, read the stage derivative for that in $t$.',
      given: [rowByRow('projectedMatrixForm')],
      shows: ['linearisedSystem', 'linearisedWedge', 'localLawWithDefect'],
    },
    {
      text: '$P_N$ is symmetric, so under the integral it can be dropped, and the defect goes with it. The flux is a total derivative.',
      given: ['variationsInSpace'],
      shows: ['defectVanishes', 'fluxVanishes'],
    },
  ],
  wrong: [{ localLawWithDefect: 'ω_t + κ_x = 0' }, { defectVanishes: 'calD = 0' }],
});
