export { unnamedMethod } from './experiments.js'; // TRANSITIONAL
