import { type Bif, type BifDeclaration, defineBif } from "../../modules/bif";
import type { Param } from "../../modules/params";

/** Declares a BIF that is also a member of strings, under each of its names. `receiver` is the first by default. */
export function defineTextBif<const Params extends readonly Param[]>(
  declaration: BifDeclaration<Params> & { readonly receiver?: Params[number]["name"] },
): Bif {
  const { name, aliases = [], receiver } = declaration;
  return defineBif({ ...declaration, member: [name, ...aliases].map((name) => ({ on: "string", name, receiver })) });
}
