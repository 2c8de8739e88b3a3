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

  /** The changes one level down. `stepOf` says which member some keys start with, and how many of them name it. */
  parted(stepOf: (keys: readonly string[]) => readonly [string, number]): Map<string, TypedIn | undefined> {
    const parts = new Map<string, TypedIn["settings"][number][]>();
    for (const { keys, text } of this.settings) {
      const [step, length] = stepOf(keys);
      const setting = { keys: keys.slice(length), text };
      if (!parts.get(step)?.push(setting)) parts.set(step, [setting]);
    }
    const removes = (settings: TypedIn["settings"]): boolean =>
      settings.some(({ keys, text }) => keys.length === 0 && text === undefined);
    return new Map(
      [...parts].map(([step, settings]) => [step, removes(settings) ? undefined : new TypedIn(settings)]),
    );
  }
}
