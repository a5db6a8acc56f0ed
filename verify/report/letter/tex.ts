// The letter for plain pdflatex. The file is ASCII, and needs no package or font beyond those of a basic installation.
import { printable } from '#text/format';
import { COMMENT_MARKER } from '../folder.js';
import { firstNumber, type Letter, type Paragraph, type Piece } from './document.js';

const PREAMBLE = String.raw`\documentclass[10pt,a4paper]{article}
\usepackage[margin=22mm]{geometry}
\usepackage{amsmath,amssymb}
\setlength{\parindent}{0pt}
\setlength{\parskip}{4pt}
\setlength{\emergencystretch}{4em}`;

export function letterTex(letter: Letter): string {
  const sections = letter.sections.flatMap((section) => {
    const items = (section.points ?? []).map(
      ({ place, text }, j) =>
        String.raw`\item[${firstNumber(letter, section) + j}.] \textbf{${escaped(place)}.} ${paragraph(text)}`,
    );
    return [
      String.raw`\subsection*{${section.heading}}`,
      ...(section.paragraphs ?? []).map(paragraph),
      ...(items.length > 0
        ? [String.raw`\begin{enumerate}\setlength{\itemsep}{0pt}`, ...items, String.raw`\end{enumerate}`]
        : []),
    ];
  });
  const blocks = [
    `% ${COMMENT_MARKER}\n${PREAMBLE}`,
    String.raw`\begin{document}`,
    String.raw`\section*{${escaped(letter.title)}}`,
    ...letter.opening.map(paragraph),
    ...sections,
    String.raw`\end{document}`,
  ];
  return `${blocks.join('\n\n')}\n`;
}

function paragraph(pieces: Paragraph): string {
  return pieces.map(set).join('');
}

function set(piece: Piece): string {
  if (typeof piece === 'string') return escaped(piece);
  if ('math' in piece)
    return `$${piece.math.replace(/[^ -~]/gu, (sign) => SYMBOLS.get(sign) ?? `\\mbox{${inText(sign)}}`)}$`;
  // TeX as people write it has few spaces, so a line may also end before a command.
  return String.raw`\texttt{${piece.quoted
    .split(/(?=[\\/])/)
    .map(escaped)
    .join(String.raw`\allowbreak{}`)}}`;
}

function table(signs: string, texOf: (j: number) => string): [string, string][] {
  return [...signs].map((sign, j) => [sign, texOf(j)]);
}

function commands(signs: string, names: string): [string, string][] {
  return table(signs, (j) => `\\${names.split(' ')[j]} `);
}

/** Signs that TeX has in mathematics only. */
const SYMBOLS = new Map([
  ...commands('αβγδεζηθικλμ', 'alpha beta gamma delta varepsilon zeta eta theta iota kappa lambda mu'),
  ...commands('νξπρστυφϕχψω', 'nu xi pi rho sigma tau upsilon varphi phi chi psi omega'),
  ...commands('ΓΔΘΛΞΠΣΦΨΩ', 'Gamma Delta Theta Lambda Xi Pi Sigma Phi Psi Omega'),
  ...commands(
    '≤≥≠≈±×·∞∂∫√→⇒∈⟨⟩‖∧…',
    'le ge ne approx pm times cdot infty partial int surd to Rightarrow in langle rangle | wedge ldots',
  ),
  ...table('⁰¹²³⁴⁵⁶⁷⁸⁹⁻ʳˢᵏ', (j) => `{}^{${'0123456789-rsk'[j]}}`),
  ...table('₀₁₂₃₄₅₆₇₈₉ₓₜᵢⱼ', (j) => `{}_{${'0123456789xtij'[j]}}`),
  ...table('−<>|{}\\~½', (j) => ['-', '<', '>', '|', '\\{', '\\}', '\\backslash', '\\sim', '\\frac12'][j]),
]);

const IN_TEXT = new Map([
  ...table('#%&_', (j) => `\\${'#%&_'[j]}`),
  ...table('–—“”‘’"`', (j) => ['--', '---', '``', "''", '{`}', "'", "''", '{`}'][j]),
  ['$', String.raw`\symbol{36}`],
  ['^', String.raw`\^{}`],
]);

const ACCENTS = new Map(table('\u0300\u0301\u0302\u0303\u0308\u030c', (j) => '`\'^~"v'[j]));

/** A sign that the fonts lack is given by its number, so that the file always compiles. */
function inText(sign: string): string {
  const [letter, accent, ...more] = sign.normalize('NFD');
  if (/[a-z]/i.test(letter) && ACCENTS.has(accent) && more.length === 0)
    return `\\${ACCENTS.get(accent)}{${letter}}`;
  if (SYMBOLS.has(sign)) return String.raw`\ensuremath{${SYMBOLS.get(sign)}}`;
  return IN_TEXT.get(sign) ?? `[U+${sign.codePointAt(0)?.toString(16).toUpperCase()}]`;
}

function escaped(text: string): string {
  return printable(text)
    .replace(/\s+/g, ' ')
    .replace(/[^ -~]|[#$%&_^<>|{}\\~"`]/gu, inText);
}
