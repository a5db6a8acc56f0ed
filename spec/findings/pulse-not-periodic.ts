export { pulseNotPeriodic } from './experiments.js'; // TRANSITIONAL
