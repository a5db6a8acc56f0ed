// Redraws docs/breaking-wave.svg, the paper's pulse from its start until it breaks:
//   npm run build && node scripts/wave-picture.js
import { writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { CharacteristicPath, resolutionFor } from '#characteristics';
import { brownianPath } from '#galerkin';
import { plotSvg } from '#pages';
import { readProblemFile } from '#problem/read-problem';
import { createSolver } from '#solver';

const EARLIER_TIMES = [0, 0.4, 0.8];
const [LEFT, RIGHT] = [0.8, 3];

const { problem } = readProblemFile(
  fileURLToPath(new URL('../fixtures/problems/pulse.json', import.meta.url)),
);
const resolution = { ...resolutionFor(problem, 1e-8), labels: 2048 };
const path = new CharacteristicPath(createSolver(), problem, brownianPath(problem.seed, 0), resolution);

/** The labels' positions and velocities are points of the graph of u, however steep it is. */
function profile(label, style) {
  const { y, U } = path.labels;
  const isShown = (_, j) => y[j] >= LEFT && y[j] <= RIGHT;
  return { label, style, x: [...y].filter(isShown), y: [...U].filter(isShown) };
}

const earlier = EARLIER_TIMES.map((time) => {
  path.deterministic(time - path.time);
  return profile(`t = ${time}`, 'dashed');
});
path.deterministic(problem.endTime - path.time);
if (!path.breaking) throw new Error(`The pulse did not break by t = ${problem.endTime}.`);

writeFileSync(
  new URL('../docs/breaking-wave.svg', import.meta.url),
  plotSvg({
    title: "The paper's pulse steepens and breaks",
    x: { label: 'x' },
    y: { label: 'u(t, x)' },
    curves: [...earlier, profile(`t = ${path.breaking.time.toFixed(6)}: it breaks`, 'line')],
  }),
);
