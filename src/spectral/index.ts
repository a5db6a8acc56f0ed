export * from './field.js';
export * from './fourier.js';
export * from './grid.js';
export * from './linear.js';
export * from './norms.js';
export * from './product.js';
