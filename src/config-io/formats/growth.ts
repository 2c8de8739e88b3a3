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
  private deepest = 0;

  constructor(parsing: Parsing) {
    this.parsing = parsing;
  }

  scalar(text: string, place: Located): void {
    this.parsing.spend("values", 1, place);
    this.parsing.spend("expandedText", text.length, place);
  }

  collection(depth: number, place: Located): void {
    this.parsing.spend("values", 1, place);
    this.reach(depth + 1, place);
  }

  measure(depth: number, build: () => Node): Weighed {
    const { parsing, deepest } = this;
    const values = parsing.spent("values");
    const characters = parsing.spent("expandedText");
    this.deepest = depth;
    const node = build();
    const height = this.deepest - depth;
    this.deepest = Math.max(deepest, this.deepest);
    return {
      node,
      values: parsing.spent("values") - values,
      characters: parsing.spent("expandedText") - characters,
      height,
    };
  }

  reuse({ node, values, characters, height }: Weighed, depth: number, place: Located): Node {
    this.parsing.spend("values", values, place);
    this.parsing.spend("expandedText", characters, place);
    this.reach(depth + height, place);
    return node;
  }

  private reach(depth: number, place: Located): void {
    this.deepest = Math.max(this.deepest, depth);
    if (depth > limits.nesting) this.parsing.exceed("nesting", place);
  }
}
