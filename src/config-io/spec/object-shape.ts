import { canonical, keyName } from "../tree/key-names.js";
import type { Field, ObjectShape, Spec } from "./spec.js";

export function objectShape(named: readonly (readonly [string, Spec])[]): ObjectShape {
  const declared = new Set(named.flatMap(([name, spec]) => spec.keys ?? name));
  const spellings = new Map<string, number>();
  for (const key of declared) spellings.set(canonical(key), (spellings.get(canonical(key)) ?? 0) + 1);
  const fields = named.map(([name, spec]): Field => {
    const keys = (spec.keys ?? [name]).map((key) => keyName(key, spellings.get(canonical(key)) !== 1));
    return { name, spec, keys: keys as unknown as Field["keys"] };
  });
  for (const key of declared) if (key.includes(".")) declared.delete(key);
  return { kind: "object", fields, declared };
}

/** The spec of a whole document. A key on the outermost descriptor puts its value inside a group. */
export function asDocument(spec: Spec): Spec {
  return spec.keys?.[0] === undefined ? spec : { shape: objectShape([[spec.keys[0], spec]]) };
}
