import { proofCheck } from '#algebra';

export default proofCheck({
  title: 'The two-forms in the five fields',
  where: ['ω', 'κ', 'z', 'M', 'K'],
  indices: 'fields',
  steps: [
    {
      text: 'Both matrices are skew, and their two-forms have two terms each:',
      shows: ['skewM', 'skewK', 'ωInFields', 'κInFields'],
    },
  ],
  wrong: [{ κInFields: 'κ = wedge(d(u), d(v)) + wedge(d(φ), d(w))' }],
});
