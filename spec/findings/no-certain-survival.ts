export { noCertainSurvival } from './major.js'; // TRANSITIONAL
