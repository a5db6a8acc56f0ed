// A letter before it is set in Markdown or TeX. A string is always text, whoever wrote it.

/** `math` is TeX that we wrote or generated. `quoted` is shown letter for letter. */
export type Piece = string | { readonly math: string } | { readonly quoted: string };
export type Paragraph = readonly Piece[];

export interface Point {
  readonly place: string;
  readonly text: Paragraph;
}

export interface Section {
  readonly heading: string;
  readonly paragraphs?: readonly Paragraph[];
  /** They are numbered through the whole letter. */
  readonly points?: readonly Point[];
}

export interface Letter {
  readonly title: string;
  readonly opening: readonly Paragraph[];
  readonly sections: readonly Section[];
}

/** Our own prose, which has TeX between dollar signs. Users' text must not come through here. */
export function fromProse(prose: string): Piece[] {
  return prose.split('$').map((part, j) => (j % 2 === 1 ? { math: part } : part));
}

/** The number of a section's first point. */
export function firstNumber({ sections }: Letter, section: Section): number {
  return 1 + sections.slice(0, sections.indexOf(section)).flatMap(({ points = [] }) => points).length;
}
