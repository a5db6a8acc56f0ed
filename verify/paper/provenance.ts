export { provenanceOf } from '#harness'; // TRANSITIONAL
