import { greatest, least } from '#arrays';
import { type Content, html, type Markup, xml } from '#pages';
import type { StatementReport } from '#spec/schemas/report';
import { signOf } from '../standings.js';
import { layOut, type Vertex } from './layers.js';

const [WIDTH, HEIGHT, PITCH] = [128, 28, 64];

/** Which statement rests on which. One that this run left out has a dashed box, where links to it end. */
export function dependencyGraph(statements: readonly StatementReport[]): Content {
  if (statements.every(({ dependsOn }) => dependsOn.length === 0)) return false;
  const vertices = layOut(new Map(statements.map(({ id, dependsOn }) => [id, dependsOn])), WIDTH);
  const left = Math.floor(least(vertices.map(({ x, width }) => x - width / 2))) - 4;
  const width = Math.ceil(greatest(vertices.map(({ x, width: own }) => x + own / 2))) + 4 - left;
  const height = PITCH * greatest(vertices.map(({ row }) => row)) + HEIGHT + 8;

  const node = ({ id, x, row }: Vertex): Content => {
    if (id === undefined) return false;
    const statement = statements.find((candidate) => candidate.id === id);
    const box = (label: string): Markup =>
      xml`<rect x="${Math.round(x - WIDTH / 2)}" y="${row * PITCH}" width="${WIDTH}" height="${HEIGHT}" rx="4"/>
        <text x="${Math.round(x)}" y="${row * PITCH + HEIGHT / 2}" dy="0.34em">${label}</text>`;
    if (!statement)
      return xml`<g id="${id}" class="absent"><title>${id} was not part of this run</title>${box(id)}</g>`;
    const { place, title } = statement;
    const { tone, sign, word } = signOf(statement);
    return xml`<a href="#${id}" class="${tone}"><title>${id}, ${place}: ${title} (${word})</title>${box(`${sign} ${id}`)}</a>`;
  };
  const hasAbsent = vertices.filter(({ id }) => id !== undefined).length > statements.length;
  return html`<h2>What rests on what</h2>
    <p class="quiet">
      Each arrow leads to a statement that rests on the one above. Arrows that others imply are left out.
      ${hasAbsent && 'A dashed box was not part of this run.'}
    </p>
    <div class="scrolls">
      ${xml`<svg class="graph" viewBox="${left} -4 ${width} ${height}" width="${width}" style="min-width:${Math.round(0.72 * width)}px" role="group" aria-label="Dependencies of the statements">
      <path class="edges" d="${vertices.flatMap(edgesInto).join('')}"/>${vertices.map(node)}</svg>`}
    </div>`;
}

function edgesInto({ id, x, row, above }: Vertex): string[] {
  const [from, to] = [(row - 1) * PITCH + HEIGHT, row * PITCH];
  return above
    .toSorted((one, other) => one.x - other.x)
    .map((source, j) => {
      const [start, end] = [source.x, x + 18 * (j - (above.length - 1) / 2)].map(Math.round);
      const ending = id === undefined ? `v${HEIGHT}` : 'm-3.5-6l3.5 6 3.5-6';
      return `M${start} ${from}C${start} ${from + 18} ${end} ${to - 24} ${end} ${to - 5}v5${ending}`;
    });
}
