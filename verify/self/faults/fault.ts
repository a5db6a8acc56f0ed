import type { Product } from '../commands.js';

/** A mistake that someone could make, planted by replacing parts of the right solver or commands. */
export interface Fault {
  readonly name: string;
  readonly description: string;
  readonly plant: (product: Product) => Partial<Product>;
}
