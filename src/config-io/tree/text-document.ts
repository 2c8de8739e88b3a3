import type { Origin } from "../../units/errors.js";
import type { Document } from "./nodes.js";

const STRIDE = 64;

/** In pieces, as a list of millions of lines is slow to make and to collect. */
function withLineFeeds(text: string): string {
  const pieces: string[] = [];
  for (let start = 0, end = 0; start < text.length; start = end) {
    end = start + 0x4000;
    if (text[end] === "\n") end++;
    pieces.push(text.slice(start, end).split("\r\n").join("\n").split("\r").join("\n"));
  }
  return pieces.join("");
}

/**
 * Text without its byte-order mark and with `\n` for every line end, so that no reader meets a `\r`.
 * Neither change moves a line or a column.
 */
export class TextDocument implements Document {
  readonly source: string;
  // Private, so that logging a node does not print the document and its secrets.
  readonly #text: string;
  /** The line at every `STRIDE`th position, and where that line starts, as far as they were asked for. */
  readonly #lines = [1];
  readonly #lineStarts = [0];

  constructor(source: string, text: string) {
    const unmarked = text.startsWith("\uFEFF") ? text.replace(/^\uFEFF+/, "") : text;
    this.source = source;
    this.#text = unmarked.includes("\r") ? withLineFeeds(unmarked) : unmarked;
  }

  get text(): string {
    return this.#text;
  }

  locate(position: number): Origin {
    const text = this.#text;
    const known = Math.min(Math.floor(position / STRIDE), this.#lines.length - 1);
    let line = this.#lines[known] as number;
    let start = this.#lineStarts[known] as number;
    for (let at = known * STRIDE; at < position; ) {
      if (text.charCodeAt(at++) === 0x0a) {
        line++;
        start = at;
      }
      if (at % STRIDE === 0) {
        this.#lines.push(line);
        this.#lineStarts.push(start);
      }
    }
    return { source: this.source, line, column: position - start + 1 };
  }
}
