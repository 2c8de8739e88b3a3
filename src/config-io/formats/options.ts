import type { Path } from "../tree/nodes.js";

/** How a HOCON document reaches the files that it includes. It is never asked for a URL. */
export interface Includes {
  /** The source name of the file that `name` means, when it is written in the source named `from`. */
  resolve(name: string, from: string): string;
  /**
   * The bytes of a resolved file, or `undefined` if it is absent. It throws if the file cannot be read.
   * Of a longer file, `limits.fileSize + 1` bytes are enough.
   */
  read(source: string): Uint8Array | undefined;
  /** The encoding of included files, as for `decode`. */
  readonly encoding?: string | undefined;
}

export interface DocumentOptions {
  /** The name in origins. */
  readonly source: string;
  /** The file against which includes are resolved, where that is not `source`. */
  readonly path?: string | undefined;
  /** Reads a YAML stream as a list of its documents, which a source may then merge. */
  readonly documents?: "all" | "merge" | undefined;
  /** Reads a YAML value with a tag that is not standard as a map with a `tag`. */
  readonly tags?: "keep" | undefined;
  /** What HOCON substitutions fall back to. */
  readonly env?: Readonly<Record<string, string | undefined>> | undefined;
  /** An empty variable of `env` is an empty string. Without this it counts as unset. */
  readonly keepEmpty?: boolean | undefined;
  readonly includes?: Includes | undefined;
}

export const isStream = ({ documents }: DocumentOptions): boolean =>
  documents === "all" || documents === "merge";

export interface PrintOptions {
  /** The comment above the key or item at a path. JSON with comments is JSONC. */
  readonly comments?: ((path: Path) => string | undefined) | undefined;
  /** Prints JSON as `JSON.stringify` does: on one line, without comments or a final newline. */
  readonly compact?: boolean | undefined;
}
