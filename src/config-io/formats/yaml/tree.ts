import type { Pair, ParsedNode, Scalar } from "yaml";
import type { Located, MapNode, Node } from "../../tree/nodes.js";
import type { TextDocument } from "../../tree/text-document.js";
import type { Growth, Weighed } from "../growth.js";
import { yamlParser } from "../parsers.yaml.js";
import type { Parsing } from "../parsing.js";
import { inherit } from "./merge.js";
import { isScalarTag, scalarNode, standardTag, unknownTag } from "./scalar.js";

type YamlPair = Pair<ParsedNode, ParsedNode | null>;

const isCollectionTag = (tag: string): boolean =>
  ["map", "seq", "set", "omap", "pairs"].some((name) => tag === standardTag + name);

/** Turns one document's syntax tree into nodes. Aliases share their anchor's node. */
export class YamlTree {
  private readonly document: TextDocument;
  private readonly parsing: Parsing;
  private readonly path: (string | number)[];
  private readonly anchors = new Map<string, Weighed | "open">();
  private readonly yaml = yamlParser();
  private readonly growth: Growth;
  private readonly keepsTags: boolean;

  constructor(document: TextDocument, parsing: Parsing, growth: Growth, path: number[], keepsTags: boolean) {
    this.keepsTags = keepsTags;
    this.document = document;
    this.parsing = parsing;
    this.path = path;
    this.growth = growth;
  }

  node(syntax: ParsedNode): Node {
    const { anchor } = syntax;
    if (!anchor) return this.unanchored(syntax);
    this.anchors.set(anchor, "open");
    const measured = this.growth.measure(this.path.length, () => this.unanchored(syntax));
    // An anchor of the same name inside the node comes later in the text, and so stays.
    if (this.anchors.get(anchor) === "open") this.anchors.set(anchor, measured);
    return measured.node;
  }

  private unanchored(syntax: ParsedNode): Node {
    const { tag } = syntax;
    if (tag === undefined || !this.keepsTags || isScalarTag(tag) || isCollectionTag(tag))
      return this.content(syntax, tag);
    const place = this.placeOf(syntax);
    const name = tag.startsWith(standardTag) ? `!!${tag.slice(standardTag.length)}` : tag;
    this.growth.collection(this.path.length, place);
    this.growth.key(name, place);
    this.path.push(name);
    const entries = new Map([[name, this.content(syntax, undefined)]]);
    this.path.pop();
    return { kind: "map", entries, tag: name, ...place };
  }

  private content(syntax: ParsedNode, tag: string | undefined): Node {
    const place = this.placeOf(syntax);
    if (this.yaml.isAlias(syntax)) return this.alias(syntax.source, place);
    if (this.yaml.isScalar(syntax)) {
      this.growth.scalar(syntax.source, place);
      return scalarNode(syntax, tag, place, this.path, this.parsing);
    }
    this.growth.collection(this.path.length, place);
    if (tag !== undefined && !isCollectionTag(tag))
      this.parsing.report("syntax", unknownTag, place, this.path);
    if (this.yaml.isMap(syntax)) return this.map(syntax.items, place);
    return { kind: "list", items: syntax.items.map((item, index) => this.child(index, item)), ...place };
  }

  private child(key: string | number, syntax: ParsedNode): Node {
    this.path.push(key);
    const node = this.node(syntax);
    this.path.pop();
    return node;
  }

  private alias(name: string, place: Located): Node {
    const anchored = this.anchors.get(name);
    if (anchored === "open") {
      this.parsing.stop(
        "limit",
        "this alias stands inside its own anchor, and so nests without end",
        place,
        this.path,
      );
    }
    if (anchored === undefined) {
      const message =
        'no anchor (&) above has the name of this alias; put text that starts with "*" in quotes';
      this.parsing.report("syntax", message, place, this.path);
      return { kind: "map", entries: new Map(), ...place };
    }
    return this.growth.reuse(anchored, this.path.length, place);
  }

  private map(pairs: readonly YamlPair[], place: Located): MapNode {
    const entries = new Map<string, Node>();
    const written = new Map<string, Located>();
    let merge: Located | undefined;
    for (const { key: keySyntax, value } of pairs) {
      const keyPlace = this.placeOf(keySyntax);
      if (value && this.yaml.isScalar(keySyntax) && isMergeKey(keySyntax)) {
        if (merge) this.parsing.duplicate([...this.path, "<<"], keyPlace, merge);
        merge = keyPlace;
        if (!inherit(entries, this.node(value)))
          this.parsing.report(
            "syntax",
            "the merge key << takes a map or a list of maps",
            keyPlace,
            this.path,
          );
        continue;
      }
      const key = this.key(keySyntax);
      const first = written.get(key);
      if (first) this.parsing.duplicate([...this.path, key], keyPlace, first);
      else written.set(key, keyPlace);
      if (!value) this.growth.scalar("", keyPlace);
      entries.set(key, value ? this.child(key, value) : { kind: "null", text: "", ...keyPlace });
    }
    return { kind: "map", entries, ...place };
  }

  private key(syntax: ParsedNode): string {
    if (this.yaml.isScalar(syntax) && !syntax.anchor && !syntax.tag) {
      const place = this.placeOf(syntax);
      this.growth.key(syntax.source, place);
      // YAML takes these for a part of the key, which then lands in the wrong map.
      if (syntax.type === "PLAIN" && /^\p{Zs}/u.test(syntax.source))
        this.parsing.report("syntax", "YAML indents with plain spaces only", place, this.path);
      return syntax.source;
    }
    const key = this.node(syntax);
    if ("text" in key) return key.text;
    const message =
      "tag" in key
        ? 'a key cannot have a tag; put text that starts with "!" in quotes'
        : "a list or a map cannot be a key; put text with brackets, such as a {{template}}, in quotes";
    return this.parsing.stop("syntax", message, this.placeOf(syntax), this.path);
  }

  private placeOf(syntax: ParsedNode): Located {
    return { document: this.document, position: syntax.range[0] };
  }
}

function isMergeKey(syntax: Scalar.Parsed): boolean {
  if (syntax.source !== "<<") return false;
  return syntax.tag === undefined ? syntax.type === "PLAIN" : syntax.tag === `${standardTag}merge`;
}
