import { wordsOf } from "../tree/key-names.js";
import type { Node, Path } from "../tree/nodes.js";
import type { MaskRule } from "./names.js";

/** The same for `env[0].name` in a file and `ENV_0_NAME` in the environment. */
const idOf = (keys: Path): string => wordsOf(keys.join(".").replace(/[[\]]/g, ".")).join();

/** Secrets that a neighbouring value names: `["--password", x]` and `{ name: "DB_PASSWORD", value: x }`. */
export class Labels {
  readonly #labelled = new Set<string>();

  note(node: Node, keys: Path, isMasked: MaskRule): void {
    if (node.kind !== "string") return;
    const last = String(keys.at(-1));
    const isFlag = node.text[0] === "-" && /\d\]?$/.test(last);
    if (
      !(isFlag || /(?:name|key)$/i.test(last)) ||
      !/^[\w.-]{1,200}$/.test(node.text) ||
      !isMasked(node.text)
    )
      return;
    const id = idOf(keys);
    this.#labelled.add(
      isFlag
        ? id.replace(/\d{1,9}$/, (index) => `${Number(index) + 1}`)
        : id.replace(/(?:name|key)$/, "value"),
    );
  }

  get isEmpty(): boolean {
    return this.#labelled.size === 0;
  }

  covers(keys: Path): boolean {
    return /(?:\d\]?|value)$/i.test(String(keys.at(-1))) && this.#labelled.has(idOf(keys));
  }
}
