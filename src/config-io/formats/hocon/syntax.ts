import type { Located, ScalarNode } from "../../tree/nodes.js";

export interface ObjectSyntax extends Located {
  readonly kind: "object";
  /** Each key's definitions, earliest first. A later one may need an earlier one, as `+=` does. */
  readonly fields: Map<string, Syntax[]>;
}

export interface ArraySyntax extends Located {
  readonly kind: "array";
  readonly items: readonly Syntax[];
}

export interface Substitution extends Located {
  readonly kind: "substitution";
  readonly optional: boolean;
  /** The path as written; `+=` has none, and means the earlier value of its own field. */
  readonly path: readonly string[] | undefined;
  /** Where the file that holds it was included. The path is tried below there first. */
  readonly prefix: readonly string[];
  /** How many keys the prefixed path has in common with the path of the place where it stands. */
  readonly sharedKeys: number;
}

/** Unquoted white space, which counts between texts and is ignored between arrays or objects. */
export interface Blank extends Located {
  readonly kind: "blank";
  readonly text: string;
}

export type HoconPiece = ScalarNode | ObjectSyntax | ArraySyntax | Substitution | Blank;

export interface Concatenation extends Located {
  readonly kind: "concatenation";
  readonly pieces: readonly HoconPiece[];
}

/** A value as written, before its substitutions are resolved. */
export type Syntax = Exclude<HoconPiece, Blank> | Concatenation;

export const mixedConcatenation =
  "text, a list and an object cannot be joined; put a comma or a new line between values, or put text in double quotes";

export function emptyObject({ document, position }: Located): ObjectSyntax {
  return { kind: "object", fields: new Map(), document, position };
}

/** Adds a definition. Objects that follow one another merge at once, and plain values hide what came before. */
export function define(object: ObjectSyntax, key: string, value: Syntax): void {
  const definitions = isTransparent(value) ? object.fields.get(key) : undefined;
  const last = definitions?.at(-1);
  if (value.kind === "object" && last?.kind === "object") mergeInto(last, value);
  else if (definitions) definitions.push(value);
  else object.fields.set(key, [value]);
}

export function mergeInto(target: ObjectSyntax, later: ObjectSyntax): void {
  for (const [key, definitions] of later.fields) {
    if (!target.fields.has(key)) target.fields.set(key, definitions);
    else for (const definition of definitions) define(target, key, definition);
  }
}

function isTransparent({ kind }: Syntax): boolean {
  return kind === "object" || kind === "substitution" || kind === "concatenation";
}
