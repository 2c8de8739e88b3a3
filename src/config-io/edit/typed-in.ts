import { fail } from "../../units/errors.js";

/** Changes as a person types them: texts under paths whose keys may be in any spelling. No text removes the key. */
export class TypedIn {
  readonly settings: readonly { readonly keys: readonly string[]; readonly text: string | undefined }[];

  constructor(settings: TypedIn["settings"]) {
    this.settings = settings;
  }

  static of(text: string): TypedIn {
    return new TypedIn([{ keys: [], text }]);
  }

  /** The text of the whole value, if that is what was typed. */
  get text(): string | undefined {
    return this.settings.findLast(({ keys }) => keys.length === 0)?.text;
  }

  /** The changes one level down. `stepOf` says which member some keys start with, and what is left of them. */
  parted(
    stepOf: (keys: readonly string[]) => readonly [string, readonly string[]],
  ): Map<string, TypedIn | undefined> {
    const parts = new Map<string, TypedIn["settings"][number][]>();
    for (const { keys, text } of this.settings) {
      const [step, rest] = stepOf(keys);
      const setting = { keys: rest, text };
      if (!parts.get(step)?.push(setting)) parts.set(step, [setting]);
    }
    return new Map([...parts].map(([step, settings]) => [step, changeOf(settings)]));
  }
}

/** Of several changes to one whole value the last holds. */
function changeOf(settings: TypedIn["settings"]): TypedIn | undefined {
  const whole = settings.filter(({ keys }) => keys.length === 0);
  if (whole.length === 0) return new TypedIn(settings);
  if (whole.length < settings.length)
    fail(
      "conflict",
      "one change is for a whole value and another for a part of it: make one after the other",
    );
  const text = whole.at(-1)?.text;
  return text === undefined ? undefined : TypedIn.of(text);
}
