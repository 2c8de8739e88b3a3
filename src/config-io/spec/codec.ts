import type { MapNode, ScalarNode } from "../tree/nodes.js";
import type { Verdict } from "../tree/verdict.js";

export type JsonSchema = Record<string, unknown>;

/** How one kind of single value is read, written and described. */
export interface Codec {
  /** Which rules and generated values it gets. Any further scalar is `"other"`, and is generated from its example. */
  readonly type:
    | "string"
    | "number"
    | "integer"
    | "bigint"
    | "boolean"
    | "choice"
    | "url"
    | "uuid"
    | "hostPort"
    | "date"
    | "other";
  /** A noun with its article: "a whole number". */
  readonly expected: string;
  readonly example: unknown;
  readonly choices?: readonly unknown[];
  readonly schema: JsonSchema;
  /** The schema of the loaded value as `JSON.stringify` gives it, where that is another. */
  readonly outputSchema?: JsonSchema;
  read(node: ScalarNode): Verdict;
  /** Whether an exact descriptor takes a value in this form. Without this, it takes the kind that is written. */
  isExact?(node: ScalarNode, value: unknown): boolean;
  /** The text that a group of keys stands for, where the loaded value is itself such a group. It needs a kit. */
  join?(entries: MapNode["entries"]): string | undefined;
  /** Gives nothing for a value of another type. */
  write(value: unknown): Pick<ScalarNode, "kind" | "text"> | undefined;
}
