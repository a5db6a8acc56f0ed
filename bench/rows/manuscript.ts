import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { readManuscript } from '#manuscript/manuscript';
import { duration, type Figure } from '../figure.js';
import { fastestOfEach, processorSecondsOf } from '../interleave.js';

/** About as much mathematics as a long paper has. */
const SECTIONS = 200;

const section = (k: number): string => String.raw`\section{Part ${k}} % one of many
Let $u \in H^{${k}}$ and $m = u - u_{xx}$. By \eqref{eq:${k}},
\begin{align}
  \frac{d}{dt} \norm{u}{H^1}^2 &= \int_0^L \Bigl( ${k} u m_x + \tfrac12 u_x m \Bigr) \, dx \notag \\
  &\le C \norm{u_x}{L^\infty} \norm{u}{H^1}^2 . \label{eq:${k}}
\end{align}
`;

export function manuscripts(): Figure[] {
  const folder = mkdtempSync(join(tmpdir(), 'wavecheck-'));
  try {
    const [short, long] = fastestOfEach(
      [SECTIONS, 10 * SECTIONS].map((count) => {
        const file = join(folder, `${count}.tex`);
        const sections = Array.from({ length: count }, (_, k) => section(k));
        writeFileSync(file, [String.raw`\newcommand{\norm}[2]{\|#1\|_{#2}}`, ...sections].join('\n'));
        return { repetitions: 3, run: () => ({ seconds: processorSecondsOf(() => readManuscript(file)) }) };
      }),
    );
    return [
      {
        work: 'Reading a manuscript',
        measured: `${10 * SECTIONS} displays: ${duration(long.seconds)}`,
        against: `ten times ${SECTIONS} displays, which take ${duration(short.seconds)}`,
        ratio: long.seconds / (10 * short.seconds),
      },
    ];
  } finally {
    rmSync(folder, { recursive: true });
  }
}
