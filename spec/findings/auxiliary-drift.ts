export { auxiliaryDrift } from './scheme.js'; // TRANSITIONAL
