export { halvedRiccatiConstant } from './continuous.js'; // TRANSITIONAL
