import type { Origin } from "../../units/errors.js";
import type { Document } from "./nodes.js";

/**
 * Text without its byte-order mark and with `\n` for every line end, so that no reader meets a `\r`.
 * Neither change moves a line or a column.
 */
export class TextDocument implements Document {
  readonly source: string;
  // Private, so that logging a node does not print the document and its secrets.
  readonly #text: string;
  /** Known up to the furthest position that was asked for. */
  readonly #lineStarts = [0];
  #searched = 0;

  constructor(source: string, text: string) {
    const unmarked = text.startsWith("\uFEFF") ? text.replace(/^\uFEFF+/, "") : text;
    this.source = source;
    this.#text = unmarked.includes("\r") ? unmarked.split(/\r\n?/).join("\n") : unmarked;
  }

  get text(): string {
    return this.#text;
  }

  locate(position: number): Origin {
    const starts = this.#lineStarts;
    for (; this.#searched < position; this.#searched++) {
      if (this.#text.charCodeAt(this.#searched) === 0x0a) starts.push(this.#searched + 1);
    }
    let low = 0;
    let high = starts.length - 1;
    while (low < high) {
      const middle = (low + high + 1) >>> 1;
      if ((starts[middle] ?? 0) <= position) low = middle;
      else high = middle - 1;
    }
    return { source: this.source, line: low + 1, column: position - (starts[low] ?? 0) + 1 };
  }
}
