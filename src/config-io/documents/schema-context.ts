import type { Spec } from "../spec/spec.js";

export interface SchemaContext {
  readonly target: string;
  /** The file that is loaded, or the loaded value as `JSON.stringify` gives it. */
  readonly side: "input" | "output";
  readonly definitionsKey: string;
  readonly definitions: Record<string, unknown>;
  readonly references: Map<Spec, string>;
  /** Defaults here may not be shown. */
  readonly hidden: boolean;
}
