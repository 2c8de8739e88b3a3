import { type Node, originOf, type ScalarNode } from "../tree/nodes.js";
import type { TextDocument } from "../tree/text-document.js";
import type { MaskRule } from "./names.js";
import { spilledLines } from "./stray-keys.js";

// The search for secrets inside other values is quadratic. Past this many, every joined value is hidden.
const MOST_JOINED = 200;

const textOf = (node: Node): string | undefined => (node.document as Partial<TextDocument>).text;

/** What a node's position counts in. Outside text, positions tell no two nodes apart. */
const holderOf = (node: Node): unknown => (textOf(node) === undefined ? node : node.document);

/** Whether a value stands in its file just as it reads, and so is not joined from others. */
function isWrittenOut(node: ScalarNode): boolean {
  const source = textOf(node) ?? "";
  return source.startsWith(node.text, node.position + (source[node.position] === '"' ? 1 : 0));
}

/** The values of a load that are secret, wherever else they turn up. */
export class MarkedNodes {
  /** A YAML alias or a HOCON substitution puts one written value in several places. It is secret in all. */
  readonly #written = new Map<unknown, Set<number>>();
  /** HOCON can also join a secret into a longer string. */
  readonly #joinable = new Set<string>();
  readonly #lines = new Map<unknown, { secret: Set<unknown>; spilled: Set<unknown> }>();
  readonly #isMasked: MaskRule;

  constructor(isMasked: MaskRule) {
    this.#isMasked = isMasked;
  }

  mark(node: Node): void {
    if (!("text" in node) || node.kind === "null") return;
    const holder = holderOf(node);
    this.#written.set(holder, (this.#written.get(holder) ?? new Set<number>()).add(node.position));
    if (node.hocon) this.markText(node.text);
  }

  markText(text: string): void {
    if (text !== "") this.#joinable.add(text);
  }

  /** `joins` says that the node's source can join values into longer ones. */
  has(node: Node, joins: boolean): boolean {
    if ("secret" in node || this.#written.get(holderOf(node))?.has(node.position)) return true;
    if (!joins || !("text" in node) || this.#joinable.size === 0 || isWrittenOut(node)) return false;
    return (
      this.#joinable.size > MOST_JOINED || [...this.#joinable].some((secret) => node.text.includes(secret))
    );
  }

  /** Whether a value's key is the rest of a secret before it. In `byLine` formats, any line makes a key. */
  isSpilled(node: Node, byLine: boolean): boolean {
    const text = textOf(node);
    const isBlank = node.kind === "null" && node.text === "";
    if (text === undefined || !(byLine || isBlank)) return false;
    const { document } = node;
    let lines = this.#lines.get(document);
    if (!lines) {
      const secret = new Set([...(this.#written.get(document) ?? [])].map((at) => document.locate(at).line));
      lines = { secret, spilled: spilledLines(text, secret, this.#isMasked) };
      this.#lines.set(document, lines);
    }
    const { line } = originOf(node);
    return lines.spilled.has(line) || (isBlank && lines.secret.has(line));
  }
}
