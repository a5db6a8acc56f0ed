export { type Example as Trial, linksIn, refutation, TRUE_MAXIMA } from './example.js'; // TRANSITIONAL
