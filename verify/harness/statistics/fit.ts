export { type Fit, fitLine, fitPower } from '#numerics/order'; // TRANSITIONAL
