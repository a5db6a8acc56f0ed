export { referenceBias } from './experiments.js'; // TRANSITIONAL
