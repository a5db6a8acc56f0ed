import { InputError } from '#errors';
import { type BackendName, BACKENDS, DEFAULT_BACKEND } from '#galerkin';

/** A caller in JavaScript may pass any name. */
export function backendNamed(name: BackendName = DEFAULT_BACKEND): BackendName {
  if (Object.hasOwn(BACKENDS, name)) return name;
  throw new InputError(`There is no back end "${name}". Choose ${Object.keys(BACKENDS).join(' or ')}.`);
}
