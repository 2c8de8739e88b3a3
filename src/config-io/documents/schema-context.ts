import type { Spec } from "../spec/spec.js";
import type { Hiding } from "./defaults.js";

export interface SchemaContext {
  readonly target: string;
  /** The file that is loaded, or the loaded value as `JSON.stringify` gives it. */
  readonly side: "input" | "output";
  readonly definitionsKey: string;
  readonly definitions: Record<string, unknown>;
  /** The names of the definitions. A descriptor has another within an exact one. */
  readonly references: Readonly<Record<"open" | "exact", Map<Spec, string>>>;
  /** Objects here take no other keys than their own and `tags`, those of the `tagged` that they are a case of. */
  readonly exact: boolean;
  readonly tags: readonly string[];
  /** Which defaults here may not be shown. */
  readonly hidden: Hiding;
}
