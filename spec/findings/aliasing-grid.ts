export { aliasingGrid } from './experiments.js'; // TRANSITIONAL
