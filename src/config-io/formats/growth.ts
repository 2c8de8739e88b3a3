import { limits } from "../tree/limits.js";
import type { Located, Node } from "../tree/nodes.js";
import type { Parsing } from "./parsing.js";

/** A node with what it costs to walk. */
export interface Weighed {
  readonly node: Node;
  readonly values: number;
  readonly characters: number;
  readonly height: number;
}

/**
 * Aliases and substitutions share nodes, which is free here but not for whoever walks the tree. So each
 * use of a node pays again what the node cost to build. A depth is the length of a node's path.
 */
export class Growth {
  private readonly parsing: Parsing;
  private values = 0;
  private characters = 0;
  private deepest = 0;

  constructor(parsing: Parsing) {
    this.parsing = parsing;
  }

  scalar(text: string, place: Located): void {
    this.grow(1, text.length, place);
  }

  key(text: string, place: Located): void {
    this.grow(0, text.length, place);
  }

  collection(depth: number, place: Located): void {
    this.grow(1, 0, place);
    this.reach(depth + 1, place);
  }

  measure(depth: number, build: () => Node): Weighed {
    const { values, characters, deepest } = this;
    this.deepest = depth;
    const node = build();
    const height = this.deepest - depth;
    this.deepest = Math.max(deepest, this.deepest);
    return { node, values: this.values - values, characters: this.characters - characters, height };
  }

  reuse({ node, values, characters, height }: Weighed, depth: number, place: Located): Node {
    this.grow(values, characters, place);
    this.reach(depth + height, place);
    return node;
  }

  private grow(values: number, characters: number, place: Located): void {
    this.values += values;
    this.characters += characters;
    if (this.values > limits.values) this.parsing.exceed("values", place);
    if (this.characters > limits.expandedText) this.parsing.exceed("expandedText", place);
  }

  private reach(depth: number, place: Located): void {
    this.deepest = Math.max(this.deepest, depth);
    if (depth > limits.nesting) this.parsing.exceed("nesting", place);
  }
}
