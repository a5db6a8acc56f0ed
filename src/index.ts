export { createSolver } from './solver.js';
