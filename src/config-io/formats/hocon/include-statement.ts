import type { Located } from "../../tree/nodes.js";
import type { Scanner } from "./scanner.js";

export interface IncludeStatement extends Located {
  readonly name: string;
  readonly required: boolean;
  readonly kind: "file" | "url" | "classpath";
}

const malformed =
  'write an include as include "name", include file("name") or include required("name"), and a key named include in quotes';

/** Reads an include statement, if one starts here. */
export function includeStatement(scanner: Scanner): IncludeStatement | undefined {
  if (!scanner.sees("include")) return undefined;
  const { place } = scanner;
  if (scanner.unquoted() !== "include") {
    scanner.position = place.position;
    return undefined;
  }
  let open = 0;
  const opens = (word: string): boolean => {
    scanner.skipLines();
    const taken = scanner.take(`${word}(`);
    if (taken) open++;
    return taken;
  };
  const required = opens("required");
  const kind = (["file", "url", "classpath"] as const).find(opens) ?? "file";
  scanner.skipLines();
  if (scanner.next !== '"') scanner.fail(malformed, place);
  const name = scanner.quoted();
  for (; open > 0; open--) {
    scanner.skipLines();
    if (!scanner.take(")")) scanner.fail(malformed, place);
  }
  return { name, required, kind, ...place };
}
