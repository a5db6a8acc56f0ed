export { GRID_CHECKS } from './suite.js'; // TRANSITIONAL
