import { proofCheck } from '#algebra';

export default proofCheck({
  title: 'The product rule',
  steps: [{ text: 'Differentiate the product:', shows: ['productRule'] }],
  wrong: [{ productRule: 'u u_xx = dx(u u_x) + u_x^2' }],
});
