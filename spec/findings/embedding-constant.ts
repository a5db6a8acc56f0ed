export { embeddingConstant } from './continuous.js'; // TRANSITIONAL
