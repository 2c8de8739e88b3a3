import type { Problem } from "../../units/errors.js";
import { type Document, type Node, originOf, type ScalarNode } from "../tree/nodes.js";
import type { TextDocument } from "../tree/text-document.js";
import { isSecretName, type MaskRule } from "./names.js";
import { HIDDEN_KEY, STRAY_FIX, spilledLines, withoutSecret } from "./stray-keys.js";

// The search for secrets inside other values is quadratic. Past this many, every joined value is hidden.
const MOST_JOINED = 200;

const textOf = (node: Node): string | undefined => (node.document as Partial<TextDocument>).text;

/** Whether a value stands in its file just as it reads, and so is not joined from others. */
function isWrittenOut(node: ScalarNode): boolean {
  const source = textOf(node) ?? "";
  return source.startsWith(node.text, node.position + (source[node.position] === '"' ? 1 : 0));
}

/** A source, with the variables that its substitutions could draw on if it can join values into longer ones. */
interface Joining {
  readonly variables?: Readonly<Record<string, string | undefined>> | undefined;
}

/** The variables that expansion took in. */
const variablesIn = (node: Node): readonly string[] =>
  (node as { variables?: readonly string[] }).variables ?? [];

/** Where else the secrets of a load turn up in its files. A source of text brings this, so no other carries it. */
export class SecretsInText {
  /** A YAML alias or a HOCON substitution puts one written value in several places. It is secret in all. */
  readonly #positions = new Map<Document, Set<number>>();
  /** HOCON can also join a secret into a longer string. */
  readonly #joinable = new Set<string>();
  /** The variables that a secret took in. */
  readonly #variables = new Set<string>();
  readonly #lines = new Map<Document, { secret: Set<unknown>; spilled: Set<unknown> }>();
  readonly #isSecret: MaskRule;

  constructor(secrets: Iterable<Node>, sources: readonly Joining[], isSecret: MaskRule) {
    this.#isSecret = isSecret;
    for (const node of secrets) {
      for (const name of variablesIn(node)) this.#variables.add(name);
      if (!("text" in node) || node.kind === "null") continue;
      const { document, position } = node;
      if (textOf(node) !== undefined)
        this.#positions.set(document, (this.#positions.get(document) ?? new Set<number>()).add(position));
      if (node.hocon) this.#joinable.add(node.text);
    }
    for (const [name, text = ""] of sources.flatMap(({ variables = {} }) => Object.entries(variables)))
      if (isSecret(name)) this.#joinable.add(text);
    this.#joinable.delete("");
  }

  has(node: Node, source: Joining): boolean {
    if (variablesIn(node).some((name) => this.#variables.has(name) || this.#isSecret(name))) return true;
    if (this.#positions.get(node.document)?.has(node.position)) return true;
    if (!source.variables || !("text" in node) || this.#joinable.size === 0 || isWrittenOut(node))
      return false;
    return (
      this.#joinable.size > MOST_JOINED || [...this.#joinable].some((secret) => node.text.includes(secret))
    );
  }

  /** Whether a value's key is the rest of a secret before it. In `byLine` formats, any line makes a key. */
  isSpilled(node: Node, byLine: boolean, isUnused: boolean): boolean {
    // A comma in a secret that has no quotes starts a new key on its line.
    const mayBeCut = (node.kind === "null" && node.text === "") || (isUnused && "hocon" in node);
    const text = byLine || mayBeCut ? textOf(node) : undefined;
    if (text === undefined) return false;
    const { document } = node;
    let lines = this.#lines.get(document);
    if (!lines) {
      const secret = new Set(
        [...(this.#positions.get(document) ?? [])].map((at) => document.locate(at).line),
      );
      lines = { secret, spilled: spilledLines(text, secret, this.#isSecret) };
      this.#lines.set(document, lines);
    }
    const { line } = originOf(node);
    const isSecret = this.#positions.get(document)?.has(node.position);
    return lines.spilled.has(line) || (mayBeCut && !isSecret && lines.secret.has(line));
  }
}

/** A parser quotes no value, but it does name a key that comes twice, as the lines of two pasted keys may. */
export function withoutStrayKeys<List extends readonly Problem[]>(problems: List, text: string): List {
  let spilled: Set<unknown> | undefined;
  return problems.map((problem): Problem => {
    const { code, path, origin } = problem;
    if (code !== "duplicate-key") return problem;
    spilled ??= spilledLines(text.replace(/\r\n?/g, "\n"), new Set(), isSecretName);
    const isStray = spilled.has(origin?.line) || withoutSecret(path, isSecretName) !== path;
    return isStray ? { ...problem, path: [HIDDEN_KEY], message: `duplicate key: ${STRAY_FIX}` } : problem;
  }) as readonly Problem[] as List;
}
