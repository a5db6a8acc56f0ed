import type { Document } from '#text/json/document';

/** Names a file that wavecheck wrote for what it is, since its keys would be taken for misspellings. */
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
