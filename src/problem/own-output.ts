import type { Document } from '#text/json/document';

/** Says so if the file is a result or a checkpoint. Otherwise its keys would be reported as misspellings. */
export function refuseOwnOutput(document: Document): void {
  if (document.has('initial')) return;
  if (document.has('problem', 'version')) {
    throw document.refusal(
      [],
      'is a result of wavecheck, not a problem. Its "problem" is the problem file: save that part and run it.',
    );
  }
  if (document.has('run', 'checksum', 'content')) {
    throw document.refusal([], 'is a checkpoint, not a problem. Give its folder to "wavecheck resume".');
  }
}
