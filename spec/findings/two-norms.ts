export { twoNorms } from './experiments.js'; // TRANSITIONAL
