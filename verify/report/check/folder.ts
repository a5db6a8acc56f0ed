// One folder may hold the reports of many claims files, and that of `verify`. Each of our files says whose it is.
import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { xml } from '#pages/html';
import { writeAtomically } from '#runs/output/atomic';
import type { CheckReport, SavedCounterexample } from '#spec/schemas/check-report';
import { clearFolder } from '../folder.js';
import { checkJunit } from './junit.js';

/** How each kind of file names its claims file, near its top. */
const OWNER = /(?:wavecheck check |"fileId": ")([\da-f]{12})\b/;

export function digestOf(text: string): string {
  return createHash('sha256').update(text).digest('hex').slice(0, 12);
}

/** The files check-NAME.html, .json, .junit.xml and .CLAIM.counterexample.json in a folder. */
export class CheckFolder {
  private readonly stem: string;

  constructor(
    private readonly directory: string,
    name: string,
    private readonly fileId: string,
  ) {
    const plain = `check-${slugOf(name)}`;
    const isTaken = (ownerOfFile(join(directory, `${plain}.json`)) ?? fileId) !== fileId;
    this.stem = isTaken ? `${plain}-${fileId}` : plain;
  }

  counterexampleName(claim: string): string {
    const slug = slugOf(claim);
    return `${this.stem}.${slug === claim ? slug : `${slug}-${digestOf(claim)}`}.counterexample.json`;
  }

  /** Removes the last report. The counterexamples of the claims to keep stay, so that their commands still work. */
  clear(claimsToKeep: readonly string[]): void {
    const kept = claimsToKeep.map((claim) => this.counterexampleName(claim));
    const ours = new RegExp(String.raw`^${this.stem}\.(html|json|junit\.xml|[\w-]+\.counterexample\.json)$`);
    const isOurs = (content: string): boolean => ownerOf(content) === this.fileId;
    clearFolder(this.directory, (name) => (ours.test(name) && !kept.includes(name) ? isOurs : undefined));
  }

  /** Returns the path of the page to open. */
  async write(report: CheckReport): Promise<string> {
    const { checkPage } = await import('./page.js');
    const { stem, fileId } = this;
    const json = (value: CheckReport | SavedCounterexample): string => `${JSON.stringify(value, null, 1)}\n`;
    const files = new Map<string, string>();
    for (const { name, text, counterexample, savedAs } of report.claims) {
      if (!counterexample || !savedAs) continue;
      const { description, datum } = counterexample;
      files.set(savedAs, json({ schemaVersion: 1, fileId, claim: name, text, description, datum }));
    }
    files.set(`${stem}.junit.xml`, checkJunit(report, xml`<!-- written by wavecheck check ${fileId} -->`));
    // The JSON is written last, so a folder that has it has the whole report.
    files.set(`${stem}.html`, checkPage(report, `check ${fileId}`)).set(`${stem}.json`, json(report));

    this.clear(report.skipped);
    for (const [name, content] of files) writeAtomically(join(this.directory, name), content);
    return join(this.directory, `${stem}.html`);
  }
}

function slugOf(name: string): string {
  return (name.toLowerCase().match(/\w+/g) ?? ['unnamed']).join('-').slice(0, 60);
}

function ownerOf(content: string): string | undefined {
  return OWNER.exec(content.slice(0, 400))?.[1];
}

function ownerOfFile(path: string): string | undefined {
  try {
    return ownerOf(readFileSync(path, 'utf8'));
  } catch {
    return undefined;
  }
}
