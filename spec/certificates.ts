// The limits of what Coq is asked. Each file of theorems adds its own.

export const STILL_TRUSTED = [
  'The transcription: that the formulas in spec/ are those of the paper.',
  'The parser, which reads them, and the emitter, which writes each node of the tree in the notation of Coq.',
  'That a statement written by hand says what the paper means. Each is shown with its hypotheses, to be judged.',
  "Coq's kernel, and the axioms of its standard library that are listed with each theorem.",
];

export const OUT_OF_REACH = [
  'Lemma 1: that solutions exist, are unique and can be continued.',
  "Itô's formula, martingales and stopping times. In an identity the noise is taken to be differentiable in time, which a Wiener process is not.",
  'The estimates of Lemma 2, and the implicit function theorem for the stages.',
  'The code of the solver. The other checks are about that.',
];
