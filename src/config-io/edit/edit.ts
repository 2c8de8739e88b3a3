import { fail, MeasurandError, quote } from "../../units/errors.js";
import { unwritable } from "../encode/encoding.js";
import { type Format, factsOf } from "../formats/format.js";
import { conclude, readOpened } from "../load/conclusion.js";
import { ConfigError } from "../load/config-error.js";
import type { ConfigProblem } from "../load/problems.js";
import { type Infer, type Schema, specOf } from "../spec/schema.js";
import type { Spec } from "../spec/spec.js";
import { pathText, printable } from "../tree/display.js";
import { nearest } from "../tree/near-keys.js";
import type { Path } from "../tree/nodes.js";
import { stylesFor, type TextStyle } from "../write/text-styles.js";
import type { Changes, EditOptions } from "./changes.js";
import { Drafter } from "./drafter.js";
import { type Editable, Original } from "./original.js";
import { HIDDEN_KEY } from "./parts.js";
import { disturbed } from "./patch.js";
import { Unpatchable } from "./placement.js";
import { Planner } from "./planner.js";
import type { Planning } from "./planning.js";
import { rewritten } from "./rewrite.js";
import { Sites } from "./sites.js";
import type { Wish } from "./wish.js";

/** An edited text, and what a load of it warns of. */
export interface Edited {
  readonly text: string;
  readonly warnings: readonly ConfigProblem[];
}

// A misspelt `prefix` or `dialect` would put a value where, or as, the program does not read it.
const OPTIONS = [
  "name",
  "prefix",
  "dialect",
  "locale",
  "secret",
  "secrets",
  "quantities",
  "env",
  "expand",
  "files",
  "documents",
  "select",
  "tags",
  "format",
  "encoding",
  "inPlace",
];

const SHARING: Partial<Record<Format, string>> = { yaml: "an alias", hocon: "a substitution" };

const OVERRULED: Partial<Record<Format, string>> = {
  yaml: ", perhaps one that it has from an alias (<<)",
  hocon:
    ", perhaps one that an include or a substitution gives it; to edit as if no variable were set, pass { env: {} }",
};

/** Finds what is not as wished. The original's patch then says how to change that. */
function plan(original: Original, wish: Wish, style: TextStyle, isEdited = false): Planning {
  const { dialect, locale, secrets, quantities } = original.editable.options;
  const drafter = new Drafter(original);
  const editInline = (text: string, inner: Wish): string => {
    const json = new Original({ text, format: "json", options: { dialect, locale, secrets, quantities } });
    const { unmet, drafter: own } = plan(
      json,
      { ...inner, spec: { ...inner.spec, keys: undefined } },
      style,
      isEdited,
    );
    for (const path of own.items) drafter.items.push(path);
    return unmet.length > 0 ? rewritten(json) : text;
  };
  const sites = new Sites(original, drafter, style);
  const planning = {
    original,
    drafter,
    reader: drafter.reader,
    sites,
    style,
    isEdited,
    unmet: [],
    editInline,
  };
  new Planner(planning).plan(wish);
  return planning;
}

/** Whether another source, a variable or a mounted file may give what the text lacks. */
const isForOthers = ({ code, message }: ConfigProblem): boolean =>
  code === "missing" || code === "unreadable" || message.endsWith("items are numbered from 0");

/** Loads a text that may be one layer of several, and gives its warnings. The new `items` of lists must be whole. */
function loaded(spec: Spec, original: Original, items: readonly Path[]): readonly ConfigProblem[] {
  const opened = [original.opened];
  const { outcome, warnings } = conclude(
    readOpened(() => spec, opened, {}),
    opened,
    {},
  );
  const fresh = new Set(items.map(pathText));
  const isInNewItem = (path: Path): boolean => path.some((_, at) => fresh.has(pathText(path.slice(0, at))));
  const [first, ...rest] = outcome.ok
    ? []
    : outcome.errors.filter((error) => !isForOthers(error) || isInNewItem(error.path));
  if (first) throw new ConfigError([first, ...rest]);
  return warnings;
}

/** The text with its patch carried out, which must change nothing else. */
function carriedOut(before: Original, changed: readonly Path[]): Original {
  const { editable, written, patch } = before;
  const { format, options } = editable;
  const secret = changed.find((path) => path.includes(HIDDEN_KEY));
  const refuseShared = (other: Path): never => {
    const way = options.expand ? SHARING.hocon : SHARING[format];
    const cause = way
      ? `it takes its value from there through ${way}; change both, or give it a value of its own first`
      : "its value would run on into the new text; put it in quotes, or remove the backslash at its end";
    // An item that moves up takes the path of the one that goes.
    const isNamed = !secret && changed.every((path) => pathText(path) !== pathText(other));
    const reason = `${(isNamed && pathText(other)) || "another key"} would change too, as ${cause}`;
    if (changed.length === 1) unwritable(changed[0] as Path, reason, "conflict");
    return fail("conflict", printable(`cannot make these changes: ${reason}`));
  };
  let after: Original;
  try {
    after = new Original({ ...editable, text: rewritten(before) });
  } catch (error) {
    if (error instanceof Unpatchable) unwritable(secret ?? error.path, error.message, error.code);
    const lost =
      error instanceof ConfigError && error.errors.find(({ message }) => /anchor|substitution/.test(message));
    if (lost) refuseShared(lost.path);
    throw error;
  }
  const other = disturbed(written, after.written, patch, factsOf(format).allText === true);
  return other ? refuseShared(other) : after;
}

/** The changed text and its new items. The old text's trees end here, which leaves their memory to the load. */
function changedIn(
  editable: Editable,
  wish: Wish,
  style: TextStyle,
): { after: Original; items: readonly Path[] } {
  const before = new Original(editable);
  const { unmet, drafter } = plan(before, wish, style);
  return unmet.length > 0
    ? { after: carriedOut(before, unmet), items: drafter.items }
    : { after: before, items: [] };
}

function editIn(editable: Editable, wish: Wish, style: TextStyle): Edited {
  const { format } = editable;
  const { after, items } = changedIn(editable, wish, style);
  const warnings = loaded(wish.spec, after, items);
  const [unmet] = after.editable === editable ? [] : plan(after, wish, style, true).unmet;
  if (unmet) unwritable(unmet, `in ${format} it would read back as another value${OVERRULED[format] ?? ""}`);
  return { text: after.editable.text, warnings };
}

export function edited(spec: Spec, editable: Editable, change: unknown): Edited {
  const { text, format } = editable;
  if (typeof text !== "string")
    fail("invalid", "edit takes a descriptor, a text, its format, and then the changes");
  if (change === undefined) unwritable([], "the changes must be given");
  for (const key of Object.keys(editable.options)) {
    const near = OPTIONS.includes(key) ? undefined : nearest(key, OPTIONS);
    if (near) fail("invalid", `there is no option ${quote(key)}: did you mean ${quote(near)}?`);
  }
  const wish = { spec, change, path: [], isWhole: false, isSecret: false, isForeign: false };
  let failure: unknown;
  for (const style of stylesFor(format)) {
    try {
      return editIn(editable, wish, style);
    } catch (error) {
      if (!(error instanceof MeasurandError)) throw error;
      failure ??= error;
    }
  }
  throw failure;
}

/**
 * The same text with some values changed, and all else as it was: comments, order, quotes and line ends. Keys that
 * it lacks are added. Throws a `MeasurandError` if the new text would not load, or if another value would change too.
 *
 * @example
 * edit(Service, text, "yaml", { limits: { bandwidth: quantity("2 GB/s") } });
 */
export function edit<Of extends Schema>(
  descriptor: Of,
  text: string,
  format: Format,
  changes: Changes<Infer<Of>>,
  options: EditOptions = {},
): string {
  return edited(specOf(descriptor), { text, format, options }, changes).text;
}
