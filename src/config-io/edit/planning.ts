import type { Path } from "../tree/nodes.js";
import type { TextStyle } from "../write/text-styles.js";
import type { Drafter } from "./drafter.js";
import type { Original } from "./original.js";
import type { Reader } from "./reader.js";
import type { Sites } from "./sites.js";
import type { Wish } from "./wish.js";

/** One comparison of what is wished with what a document loads as. */
export interface Planning {
  readonly original: Original;
  readonly drafter: Drafter;
  readonly reader: Reader;
  readonly sites: Sites;
  readonly style: TextStyle;
  /** The text has been edited already, so the items that were to go from a list have gone. */
  readonly isEdited: boolean;
  /** The paths of the values that are not as wished. */
  readonly unmet: Path[];
  /** Edits the JSON that a single value holds, and gives the same text if nothing changes. */
  editInline(json: string, wish: Wish): string;
}
