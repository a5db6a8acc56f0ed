import { isDeepStrictEqual } from 'node:util';
import { InputError } from '#errors';
import { type BackendName, DEFAULT_BACKEND, DEFAULT_METHOD, METHODS, type Tableau } from '#galerkin';
import { settingsOf } from '#harness';
import { EXPERIMENTS, selectFigures } from '#paper/experiments/figures';
import type { Size } from '#spec/published';
import type { Profile } from '#spec/schemas/report';
import type { FigureId } from '#spec/schemas/reproduction';

export interface ReproductionChoices {
  readonly seed?: number;
  /** A reduced size. Without it, the paper's. */
  readonly profile?: Profile;
  readonly paths?: number;
  readonly method?: string;
  readonly backend?: BackendName;
}

/** All that a reproduction depends on. It is plain data. */
export interface ReproductionSetting {
  readonly figures: readonly { readonly id: FigureId; readonly size: Size }[];
  readonly profile: Profile | 'paper';
  readonly seed: number;
  readonly tableau: Tableau;
  readonly backend: BackendName;
}

/** Fifty times the paper's. Each path leaves about a kilobyte in the checkpoint. */
const MOST_PATHS = 100_000;

export function reproductionSetting(
  names: readonly string[],
  choices: ReproductionChoices,
): ReproductionSetting {
  const { paths } = choices;
  if (paths !== undefined && paths > MOST_PATHS)
    throw new InputError(`--paths ${paths} is above the limit of ${MOST_PATHS} for "reproduce".`);
  const profile = choices.profile ?? 'paper';
  const figures = selectFigures(names).map((id) => {
    const size = EXPERIMENTS[id].sizes[profile];
    // Figure 4.4 has one path, whatever is asked.
    return { id, size: size.paths > 1 ? { ...size, paths: paths ?? size.paths } : size };
  });
  const { seed, tableau, backend } = settingsOf({ ...choices, profile: 'standard' });
  return { figures, profile, seed, tableau, backend };
}

/** The command line that repeats the setting. A method from a file appears as FILE, since its path is not kept. */
export function commandOf({ figures, profile, seed, tableau, backend }: ReproductionSetting): string {
  const isNamed = METHODS.some((method) => isDeepStrictEqual(method, tableau.definition));
  const method = isNamed ? tableau.name : 'FILE';
  const resized = figures.find(({ id, size }) => size.paths !== EXPERIMENTS[id].sizes[profile].paths);
  return [
    'wavecheck reproduce',
    ...figures.map(({ id }) => id),
    `--seed ${seed}`,
    profile !== 'paper' && `--profile ${profile}`,
    resized && `--paths ${resized.size.paths}`,
    method !== DEFAULT_METHOD && `--method ${method}`,
    backend !== DEFAULT_BACKEND && `--backend ${backend}`,
  ]
    .filter(Boolean)
    .join(' ');
}
