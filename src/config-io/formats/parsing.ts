import { type ErrorCode, type Problem, quote, type Result } from "../../units/errors.js";
import { type Limit, limits, pastLimit } from "../tree/limits.js";
import type { Located, Path } from "../tree/nodes.js";
import { TextDocument } from "../tree/text-document.js";
import { fenceMessage, isFenceAt } from "./fence.js";
import { lookAlikeHint } from "./look-alikes.js";

class Stopped extends Error {}
class Stumbled extends Stopped {}

/** A syntax error's message, with what pasting may have done to its line. */
function withCause(message: string, text: string, position: number): string {
  return isFenceAt(text, position) ? fenceMessage : message + lookAlikeHint(text, position);
}

/**
 * The errors and the costs of reading one document with all that it includes.
 * No message may hold a value or a line of the document: it could be a password.
 */
export class Parsing {
  readonly #problems: Problem[] = [];
  readonly #warnings: Problem[] = [];
  readonly #reported = new Set<string>();
  readonly #spent: Partial<Record<Limit, number>> = {};
  #attempts = 0;

  /** Runs a reader, and gives its tree only if it reported nothing. */
  static run<Value>(read: (parsing: Parsing) => Value): Result<Value> {
    const parsing = new Parsing();
    let value: Value | undefined;
    try {
      value = read(parsing);
    } catch (error) {
      if (!(error instanceof Stopped)) throw error;
    }
    const [first, ...rest] = parsing.#problems;
    if (first) return { ok: false, errors: [first, ...rest] };
    const warnings = parsing.#warnings;
    return { ok: true, value: value as Value, ...(warnings.length > 0 && { warnings }) };
  }

  /** Takes in a text, unless it is too long or starts with a code fence. */
  open(source: string, text: string): TextDocument {
    // Only the start is located, which spares a pass over a text that is too long.
    const start = { document: { locate: () => ({ source, line: 1, column: 1 }) }, position: 0 };
    this.spend("fileSize", text.length, start);
    const document = new TextDocument(source, text);
    const position = Math.max(0, document.text.search(/\S/));
    if (isFenceAt(document.text, position)) this.stop("syntax", fenceMessage, { document, position });
    return document;
  }

  /** Records an error and goes on. Of several syntax errors on a line, the later ones are echoes. */
  report(code: ErrorCode, message: string, { document, position }: Located, path: Path = []): void {
    const origin = document.locate(position);
    const identity = `${code} ${origin.source}:${origin.line}:${code === "syntax" ? "" : origin.column}`;
    if (!this.#reported.has(identity)) {
      this.#reported.add(identity);
      const inText = code === "syntax" && document instanceof TextDocument;
      const told = inText ? withCause(message, document.text, position) : message;
      this.#problems.push({ code, message: told, path: [...path], origin });
    }
    if (++this.#attempts >= limits.errors) this.abandon();
  }

  /** Records what was probably meant otherwise. A document has no more warnings than it may have errors. */
  warn(message: string, { document, position }: Located): void {
    if (this.#warnings.length < limits.errors)
      this.#warnings.push({ code: "doubtful", message, path: [], origin: document.locate(position) });
  }

  stop(code: ErrorCode, message: string, place: Located, path: Path = []): never {
    this.report(code, message, place, path);
    this.abandon();
  }

  /** Reports a syntax error and ends the innermost `step`, or else the reading. */
  stumble(message: string, place: Located): never {
    this.report("syntax", message, place);
    throw new Stumbled();
  }

  /** Whether `work` was done without stumbling. If not, the reader finds a place to go on from. */
  step(work: () => void): boolean {
    try {
      work();
      return true;
    } catch (error) {
      if (error instanceof Stumbled) return false;
      throw error;
    }
  }

  /** Ends the reading. An error must have been reported. */
  abandon(): never {
    throw new Stopped();
  }

  get failed(): boolean {
    return this.#problems.length > 0;
  }

  exceed(limit: Limit, place: Located): never {
    this.stop("limit", pastLimit(limit), place);
  }

  spend(limit: Limit, amount: number, place: Located): void {
    const total = this.spent(limit) + amount;
    this.#spent[limit] = total;
    if (total > limits[limit]) this.exceed(limit, place);
  }

  spent(limit: Limit): number {
    return this.#spent[limit] ?? 0;
  }

  /** `path` ends with the key. */
  duplicate(path: Path, place: Located, first?: Located): void {
    const earlier = first ? `, first on line ${first.document.locate(first.position).line}` : "";
    const message = `duplicate key ${quote(String(path.at(-1)))}${earlier}; keep one of the two`;
    this.report("duplicate-key", message, place, path);
  }
}
