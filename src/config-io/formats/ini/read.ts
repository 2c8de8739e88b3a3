import type { MapNode, Node } from "../../tree/nodes.js";
import type { TextDocument } from "../../tree/text-document.js";
import type { Parsing } from "../parsing.js";
import { type IniEntry, iniLines, isUnitSection } from "./lines.js";

/** Reads sections into groups. A dot in a section's name or in a key stays there, as it does in YAML. */
export function readIni(document: TextDocument, parsing: Parsing): MapNode {
  const root = new Map<string, Node>();
  let entries = root;
  let inUnit = false;
  for (const line of iniLines(document, parsing)) {
    if ("key" in line) {
      add(entries, line, inUnit);
      continue;
    }
    const place = { document, position: line.start };
    const known = root.get(line.name);
    entries = known?.kind === "map" ? (known.entries as Map<string, Node>) : new Map();
    inUnit = isUnitSection(line.name);
    if (!known) root.set(line.name, { kind: "map", entries, ...place });
    else if (known.kind !== "map") parsing.duplicate([line.name], place, known);
  }
  return { kind: "map", entries: root, document, position: 0 };
}

const isEmpty = (node: Node): boolean => node.kind === "string" && node.text === "";

/** In a unit, keys are repeated on purpose, and an empty value is how a drop-in takes back what was set before. */
function add(entries: Map<string, Node>, { key: written, value }: IniEntry, inUnit: boolean): void {
  const isItem = written.length > 2 && written.endsWith("[]");
  const key = isItem ? written.slice(0, -2).trimEnd() : written;
  const known = entries.get(key);
  if (!isItem && (!known || (inUnit && (isEmpty(known) || isEmpty(value))))) entries.set(key, value);
  else if (known?.kind === "list") (known.items as Node[]).push(value);
  else {
    const { document, position } = known ?? value;
    const list = { kind: "list", items: known ? [known, value] : [value], document, position } as const;
    const accumulates = inUnit || /^(?:zend_)?extension$/.test(key);
    entries.set(key, isItem ? list : { ...list, repeated: true, ...(accumulates && { accumulates }) });
  }
}
