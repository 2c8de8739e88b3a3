/** What a document may cost. Each is far above real use; past one, the error has the code `limit`. */
export const limits = {
  /** Bytes of a file, or characters of a text. A HOCON document and its includes count together. */
  fileSize: 16 * 1024 * 1024,
  /** Lists and maps inside one another. */
  nesting: 200,
  /** Values, lists and maps included. Every copy that an alias or a substitution makes counts. */
  values: 750_000,
  /** Keys of a .properties, .env or INI document. The sections and continued lines of INI count too. */
  flatKeys: 200_000,
  /** Values that no parser counts: those of an object, and the parts of flat keys and of flat values. */
  parts: 350_000,
  /** Characters of all keys and values once aliases and substitutions are expanded. */
  expandedText: 32 * 1024 * 1024,
  /** Variables that stand in one another's defaults, as in `${A:-${B}}`. */
  expansionDepth: 50,
  /** Tokens of a YAML, TOML or HOCON document, whose parsers keep several objects for each. */
  tokens: 350_000,
  /** Characters of a TOML number, or of a YAML number in another base than ten. */
  numberLength: 10_000,
  /** Include statements that one HOCON document carries out. */
  includes: 1000,
  /** HOCON files that include one another in a row. */
  includeDepth: 50,
  /** Look-ups and merged keys that a HOCON document's substitutions take. */
  substitutionSteps: 750_000,
  /** HOCON substitutions that wait for one another, as in a chain of `+=`. */
  substitutionChain: 50_000,
  /** Errors reported for one document. Reading stops there. */
  errors: 100,
  /** Wrong values reported for one load. Loading stops there. */
  faults: 50_000,
} as const;

export type Limit = Exclude<keyof typeof limits, "errors" | "faults" | "parts">;

const subjects: Readonly<Record<Limit, string>> = {
  fileSize: "bytes in a document; split it into several sources",
  nesting: "levels of nesting; flatten the document",
  values: "values in a document, counting each copy that an alias or a substitution makes",
  flatKeys: "keys in a document; split it into several sources, or use JSON",
  expandedText: "characters in a document once its aliases and substitutions are expanded",
  expansionDepth: "variables inside one another; give the inner ones a variable of their own",
  tokens: "tokens in a document; split it into several sources, or use JSON",
  numberLength: "characters in a number; put it in quotes if it is text",
  includes: "includes in a document; include each file once",
  includeDepth: "files that include one another in a row",
  substitutionSteps: "steps to resolve a document's substitutions",
  substitutionChain: "substitutions that depend on one another in a row",
};

export function pastLimit(limit: Limit): string {
  return `this is past the limit of ${limits[limit]} ${subjects[limit]}`;
}
