import { limits } from "../tree/limits.js";
import type { Node } from "../tree/nodes.js";
import type { Place, Reading } from "./parsing.js";

/** A node with what it costs to walk. */
export interface Measured {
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
  private readonly reading: Reading;
  private deepest = 0;

  constructor(reading: Reading) {
    this.reading = reading;
  }

  scalar(text: string, place: Place): void {
    this.reading.spend("values", 1, place);
    this.reading.spend("expandedText", text.length, place);
  }

  collection(depth: number, place: Place): void {
    this.reading.spend("values", 1, place);
    this.reach(depth + 1, place);
  }

  measure(depth: number, build: () => Node): Measured {
    const { reading, deepest } = this;
    const values = reading.spent("values");
    const characters = reading.spent("expandedText");
    this.deepest = depth;
    const node = build();
    const height = this.deepest - depth;
    this.deepest = Math.max(deepest, this.deepest);
    return {
      node,
      values: reading.spent("values") - values,
      characters: reading.spent("expandedText") - characters,
      height,
    };
  }

  reuse({ node, values, characters, height }: Measured, depth: number, place: Place): Node {
    this.reading.spend("values", values, place);
    this.reading.spend("expandedText", characters, place);
    this.reach(depth + height, place);
    return node;
  }

  private reach(depth: number, place: Place): void {
    this.deepest = Math.max(this.deepest, depth);
    if (depth > limits.nesting) this.reading.exceed("nesting", place);
  }
}
