export { noUniformStep } from './major.js'; // TRANSITIONAL
