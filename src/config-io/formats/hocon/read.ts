import type { Located, Node } from "../../tree/nodes.js";
import type { TextDocument } from "../../tree/text-document.js";
import { Growth, type Weighed } from "../growth.js";
import type { DocumentOptions } from "../options.js";
import type { Parsing } from "../parsing.js";
import { Files } from "./files.js";
import { Resolver } from "./resolver.js";
import { type HoconArray, type HoconField, type HoconValue, itemsOf, type ObjectValue } from "./values.js";

export function readHocon(document: TextDocument, parsing: Parsing, options: DocumentOptions): Node {
  const syntax = new Files(parsing, options.includes).parse(document, [], options.path);
  if (parsing.failed) parsing.abandon();
  return expand(new Resolver(syntax, parsing, options), parsing) ?? parsing.abandon();
}

/** Resolves every field, depth first, into nodes. A substitution shares the node of its target. */
function expand(resolver: Resolver, parsing: Parsing): Node | undefined {
  const path: (string | number)[] = [];
  const growth = new Growth(parsing);
  const built = new Map<HoconValue, Weighed | "open">();

  const nodeOf = (field: HoconField): Node | undefined => {
    const value = resolver.resolve(field, path);
    const place = field.layers.at(-1) as Located;
    if (value === undefined || value.kind === "broken") {
      growth.scalar("", place);
      return undefined;
    }
    if ("text" in value) {
      growth.scalar(value.text, place);
      return value;
    }
    const known = built.get(value);
    if (known === "open") {
      parsing.stop(
        "invalid",
        "this substitution stands inside the value that it refers to; refer to one of its keys",
        place,
        path,
      );
    }
    if (known) return growth.reuse(known, path.length, place);
    built.set(value, "open");
    const measured = growth.measure(path.length, () => {
      growth.collection(path.length, place);
      return value.kind === "fields" ? mapOf(value) : listOf(value);
    });
    built.set(value, measured);
    return measured.node;
  };

  const childOf = (key: string | number, field: HoconField): Node | undefined => {
    path.push(key);
    const node = nodeOf(field);
    path.pop();
    return node;
  };

  const mapOf = (object: ObjectValue): Node => {
    const entries = new Map<string, Node>();
    object.fields.forEach((field, key) => {
      growth.key(key, object);
      const node = childOf(key, field);
      if (node) entries.set(key, node);
    });
    return { kind: "map", entries, document: object.document, position: object.position };
  };

  const listOf = (array: HoconArray): Node => {
    const fields = itemsOf(array);
    parsing.spend("substitutionSteps", array.size - fields.length - 1, array);
    const items: Node[] = [];
    for (const field of fields) {
      const node = childOf(items.length, field);
      if (node) items.push(node);
    }
    return { kind: "list", items, document: array.document, position: array.position };
  };

  return nodeOf(resolver.root);
}
