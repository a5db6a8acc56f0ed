import { COMMENT_MARKER } from '../folder.js';
import { inline } from '../text/markdown.js';
import { firstNumber, type Letter, type Paragraph, type Piece } from './document.js';

export function letterMarkdown(letter: Letter): string {
  const sections = letter.sections.flatMap((section) => [
    `## ${section.heading}`,
    ...(section.paragraphs ?? []).map(paragraph),
    ...(section.points ?? []).map(
      ({ place, text }, j) => `${firstNumber(letter, section) + j}. **${inline(place)}.** ${paragraph(text)}`,
    ),
  ]);
  const blocks = [COMMENT_MARKER, `# ${inline(letter.title)}`, ...letter.opening.map(paragraph), ...sections];
  return `${blocks.join('\n\n')}\n`;
}

function paragraph(pieces: Paragraph): string {
  return pieces.map(set).join('');
}

function set(piece: Piece): string {
  if (typeof piece === 'string') return inline(piece);
  return 'math' in piece ? `$${piece.math.trim()}$` : `“${inline(piece.quoted)}”`;
}
