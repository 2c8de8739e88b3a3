/** Blanks that come with text copied from a page, and that an editor shows as a plain space or not at all. */
export const invisible: RegExp = /[\u00a0\u00ad\u2000-\u200b\u202f\u2060\u3000\ufeff]/g;

/**
 * How a source spells a path: by nesting, by dots in one key (`db.max-rate`), or by words that do not show
 * where one name ends and the next begins (`DB_MAX_RATE`, `--db-max-rate`).
 */
export type Spelling = "nested" | "dots" | "words";

/** A key as a descriptor declares it. Dots in it separate levels. */
export interface KeyName {
  readonly text: string;
  readonly segments: readonly string[];
  /** A neighbour differs from this key in spelling only, so no other spelling may stand for it. */
  readonly exact: boolean;
}

export function keyName(text: string, exact = false): KeyName {
  return { text, segments: text.split("."), exact };
}

/** What all spellings of one name share. A leading or trailing mark counts: `_id` is not `id`. */
export function canonical(name: string): string {
  return name
    .replace(invisible, "")
    .replace(/(?<=[^-_ ])[-_ ](?=[^-_ ])/g, "")
    .toLowerCase();
}

/** A name's letters and digits, for sources that cannot tell a mark in a name from a separator. */
export function letters(name: string): string {
  return name.replace(/[-_. ]/g, "").toLowerCase();
}

const WORD_BREAK = /[-_. ]+|(?<=[\p{Ll}\d])(?=\p{Lu})|(?<=\p{Lu})(?=\p{Lu}\p{Ll})/u;

/** `maxHTTPRate` is max, http, rate. */
export function wordsOf(name: string): string[] {
  return name
    .split(WORD_BREAK)
    .filter(Boolean)
    .map((word) => word.toLowerCase());
}

/** The smallest pieces between which a spelling may put a separator: words, and runs of digits. */
export function piecesOf(name: string): string[] {
  return wordsOf(name).flatMap((word) => word.match(/\d+|\D+/g) ?? []);
}

export const isIndex = (text: string): boolean => /^(?:0|[1-9]\d{0,8})$/.test(text);

export function variableName(keys: readonly string[]): string {
  return keys.flatMap(wordsOf).join("_").toUpperCase();
}

export function flagName(keys: readonly string[]): string {
  return `--${keys.map((key) => wordsOf(key).join("-")).join(".")}`;
}

export const dottedName = (keys: readonly string[]): string => keys.join(".");
