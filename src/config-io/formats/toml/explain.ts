import type { TomlMistake } from "./syntax.js";

const quoteIt = "put text, a number with a unit too, in double quotes";
const noValue = 'a value is expected after "="';

/**
 * Messages of the library that need a fix added, or that quote a character, by how they start.
 * Its errors have no code, and package.json pins the version for this.
 */
const rewordings: readonly (readonly [string, string])[] = [
  ["Unexpected character", `this character is not expected here; ${quoteIt}`],
  ["Unexpected token", `this is not expected here; check the brackets, and ${quoteIt}`],
  ["Must be a newline", `the line goes on after its value; ${quoteIt}`],
  ["Unspecified values", noValue],
  ["Expected equal", 'an "=" is expected after the key; put a key with spaces or signs in quotes'],
  [
    "Invalid character in escape",
    "this string has an invalid escape; write a backslash as \\\\, or use single quotes",
  ],
  ["Invalid code point", "this character is not allowed in TOML; remove it"],
  ["Leading zeros", `a number cannot start with a zero; remove it, or ${quoteIt}`],
];

export const isDuplicate = ({ message }: TomlMistake): boolean =>
  message.startsWith("Defining a key multiple times");

export function reworded({ message }: TomlMistake): string {
  const known = rewordings.find(([start]) => message.startsWith(start));
  return known?.[1] ?? message.charAt(0).toLowerCase() + message.slice(1);
}
