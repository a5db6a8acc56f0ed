export { timeOfLeastSlope } from './experiments.js'; // TRANSITIONAL
