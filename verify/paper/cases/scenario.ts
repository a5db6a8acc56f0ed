export * from './paths.js'; // TRANSITIONAL
