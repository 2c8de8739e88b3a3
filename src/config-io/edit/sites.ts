import { unwritable } from "../encode/encoding.js";
import { flatten } from "../encode/flatten.js";
import { type Keyed, nest } from "../encode/nest.js";
import { factsOf } from "../formats/format.js";
import { find } from "../sources/find.js";
import { eachValue, join, nodeAt, type Place } from "../sources/place.js";
import type { SourcedNode } from "../sources/sourced-node.js";
import { keyName, variableName } from "../tree/key-names.js";
import { madeMap } from "../tree/made.js";
import { isScalar, type Node, type Path } from "../tree/nodes.js";
import { type TextStyle, withJsonTexts } from "../write/text-styles.js";
import type { Drafter } from "./drafter.js";
import { type Original, whereIs } from "./original.js";
import { childOf, Patch } from "./patch.js";

/** The map that holds a place's keys, and the part of those keys that leads to the place. */
interface Site {
  readonly map: Node;
  readonly stem: string;
  /** What follows the stem in a key that goes on. */
  readonly separator: string | undefined;
  /** The last value whose key starts with the stem. */
  readonly last?: Node;
}

const LAST_PART = { words: /(?:[-_.]+[^-_.[]+|\[\d+\])$/, dots: /(?:\.[^.]*?|\[\d+\])$/, nested: /\.[^.]*$/ };

/** Turns changes at the places that a load finds into a patch of the keys as they are written. */
export class Sites {
  /** How many values have been added. */
  additions = 0;
  readonly #original: Original;
  readonly #drafter: Drafter;
  readonly #style: TextStyle;
  readonly #known = new WeakMap<Place, Site>();
  readonly #spelling: Place["spelling"];

  constructor(original: Original, drafter: Drafter, style: TextStyle) {
    this.#original = original;
    this.#drafter = drafter;
    this.#style = style;
    this.#spelling = factsOf(original.editable.format).spelling;
  }

  get isFlat(): boolean {
    return this.#spelling !== "nested";
  }

  #siteOf(place: Place): Site {
    if (!this.#known.has(place)) this.#known.set(place, this.#locate(place));
    return this.#known.get(place) as Site;
  }

  #locate(place: Place): Site {
    const { tree, roots, patch } = this.#original;
    if (place.node?.kind === "map") return { map: place.node, stem: "", separator: undefined };
    if (this.isFlat && roots.includes(place)) return { map: tree, stem: "", separator: undefined };
    const first = place.tails?.values().next().value;
    const { holder, step } = whereIs((nodeAt(first) ?? place.node) as Node);
    // In an item that has moved, a new key takes the new index too.
    let stem = patch.children.get(step)?.renamed ?? String(step);
    for (let below = first; below; below = below.node ? undefined : below.tails?.values().next().value)
      stem = stem.replace(LAST_PART[this.#spelling], "");
    let last = (nodeAt(first) ?? place.node) as Node;
    eachValue(place, (node) => {
      if (node.position > last.position && whereIs(node).holder === holder) last = node;
    });
    return { map: holder, stem, separator: first?.separator, last };
  }

  /** The map whose keys a new key of a group will stand among. */
  mapOf = (place: Place): Node => this.#siteOf(place).map;

  /** Adds a value under a group. Its keys may lead through groups that are there already. `isData` keys keep their letters. */
  add(group: Place, keys: Path, node: Node, isData = false): void {
    this.additions++;
    let place = group;
    let rest = keys;
    while (rest.length > 1) {
      const found = find(place, keyName(String(rest[0])));
      const next = found.length > 0 ? join(found) : undefined;
      if (next?.node?.kind === "null") {
        this.put(next, nest([{ keys: rest.slice(1).map(String), node }]));
        return;
      }
      if (next && !next.tails && next.node?.kind !== "map" && !this.isFlat) rest = [rest.join(".")];
      if (!next || (!next.tails && next.node?.kind !== "map")) break;
      [place, rest] = [next, rest.slice(1)];
    }
    const site = this.#siteOf(place);
    if (this.isFlat) {
      this.#addFlat(this.#extended(site, rest, isData), site, node);
      return;
    }
    const patch = this.#original.patchOf(site.map);
    const written = this.#held(node);
    if (!site.stem) patch.added.push({ keys: rest.map(String), node: written });
    else if (isScalar(written) && nodeAt(place)?.kind === "map")
      patch.added.push({ keys: [site.stem, ...rest.map(String)], node: written });
    else
      for (const each of dotted(
        [site.stem, ...rest].join("."),
        written,
        nodeAt(place)?.kind !== "map",
        this.#drafter.open,
      ))
        patch.added.push({ ...each, beside: site.last && this.#original.patchOf(site.last) });
  }

  #held(node: Node): Node {
    const { format } = this.#original.editable;
    return factsOf(format).allText
      ? withJsonTexts(node, (each) => this.#style(each, this.#drafter.open))
      : node;
  }

  #extended({ stem, separator }: Omit<Site, "map">, steps: Path, isData: boolean): string {
    const isWords = this.#spelling === "words";
    const { hasBrackets, isLowerCase } = this.#drafter.habits;
    const isLower = stem ? !/[A-Z]/.test(stem) : isLowerCase;
    return steps.reduce((key: string, step) => {
      if (typeof step === "number" && hasBrackets) return `${key}[${step}]`;
      const keeps = !isWords || (isData && (key === "" || isLower || /\p{Lu}/u.test(String(step))));
      const word = keeps ? String(step) : isData ? String(step).toUpperCase() : variableName([String(step)]);
      const name = isWords && isLower && !keeps ? word.toLowerCase() : word;
      return key === ""
        ? name
        : key + (isWords ? (separator && separator !== "." ? separator : "_") : ".") + name;
    }, stem);
  }

  #addFlat(key: string, site: Site, node: Node): void {
    const { format } = this.#original.editable;
    const { open } = this.#drafter;
    const paths = new Map<string, Path>();
    const asJson = (each: Node): boolean => this.#style(each, open);
    const { entries } = flatten(
      madeMap([["x", node]]),
      { format: format as "dotenv", prefix: undefined, open, asJson },
      paths,
    );
    const { patch, tree } = this.#original;
    for (const [name, text] of entries) {
      let [whole, parent] = [key, node];
      for (const step of (paths.get(name) as Path).slice(1)) {
        whole = this.#extended({ stem: whole, separator: site.separator }, [step], open.has(parent));
        parent = childOf(parent, step) as Node;
      }
      // The key may be there without a value, or be about to go.
      const known = childOf(tree, whole);
      const there = known && (patch.children.get(whole) ?? new Patch(known, patch, whole));
      if (there && there.renamed === undefined) Object.assign(there, { removed: false, replacement: text });
      else
        patch.added.push({
          keys: [whole],
          node: text,
          beside: site.last && this.#original.patchOf(site.last),
        });
    }
  }

  remove(nodes: Iterable<Node>): void {
    // A value that was read from a file goes with the variable that names the file.
    for (const node of nodes) this.#original.patchOf((node as SourcedNode).twin ?? node).removed = true;
  }

  areRemoved(nodes: ReadonlySet<Node>): boolean {
    const isRemoved = (node: Node): boolean => {
      const { holder, step } = whereIs(node);
      return this.#original.patchOf(holder).children.get(step)?.removed === true;
    };
    return nodes.size > 0 && [...nodes].every(isRemoved);
  }

  /** Puts a value in the place of another, of which `own` are the parts under longer keys. */
  put(place: Place, node: Node, own: Iterable<Node> = []): void {
    if (place.node && (!this.isFlat || isScalar(node))) {
      this.remove([...own].filter((each) => each !== place.node));
      this.#original.patchOf(place.node).replacement = this.#held(node);
      return;
    }
    this.additions++;
    const site = this.#siteOf(place);
    this.remove([...own, ...(place.node ? [place.node] : [])]);
    if (this.isFlat) this.#addFlat(site.stem, site, node);
    else this.#original.patchOf(site.map).added.push({ keys: [site.stem], node: this.#held(node) });
  }

  insert(list: Node, index: number, node: Node): void {
    const { inserted } = this.#original.patchOf(list);
    if (!inserted.get(index)?.push(node)) inserted.set(index, [node]);
  }

  /** Gives the flat keys of an item another index. */
  renumber(list: Place, item: Place, index: number, path: Path): void {
    if (!this.isFlat)
      unwritable(
        path,
        "its items are numbered by their keys, so only the last can be removed; give the whole list",
      );
    const site = this.#siteOf(list);
    const [from, to] = [this.#siteOf(item).stem, this.#extended(site, [index], false)];
    eachValue(item, (node) => {
      const patch = this.#original.patchOf(node);
      patch.renamed = to + (patch.renamed ?? String(patch.step)).slice(from.length);
    });
    this.#known.delete(item);
  }
}

/** Among dotted keys, the values of a new group get dotted keys too. */
function dotted(key: string, node: Node, goesOn: boolean, open: ReadonlySet<Node>): Keyed[] {
  if (!goesOn || node.kind !== "map" || node.entries.size === 0 || open.has(node))
    return [{ keys: [key], node }];
  return [...node.entries].flatMap(([name, child]) => dotted(`${key}.${name}`, child, goesOn, open));
}
