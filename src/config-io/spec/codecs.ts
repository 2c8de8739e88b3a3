import { quote } from "../../units/errors.js";
import { nearest } from "../tree/near-keys.js";
import type { ScalarNode } from "../tree/nodes.js";
import { numberText, readBigint, readInteger, readNumber } from "../tree/numerals.js";
import type { Verdict } from "../tree/verdict.js";
import type { Codec } from "./codec.js";

export type Choice = string | number | boolean;

export const stringCodec: Codec = {
  type: "string",
  expected: "a string",
  example: "text",
  schema: { type: "string" },
  read: (node) => ({ value: node.text }),
  write: (value) => (typeof value === "string" ? { kind: "string", text: value } : undefined),
};

export const numberCodec: Codec = {
  type: "number",
  expected: "a finite number",
  example: 1,
  schema: { type: "number" },
  read: readNumber,
  write: (value) =>
    Number.isFinite(value) ? { kind: "number", text: numberText(value as number) } : undefined,
};

export const integerCodec: Codec = {
  type: "integer",
  expected: "a whole number",
  example: 1,
  schema: { type: "integer" },
  read: readInteger,
  write: (value) => (Number.isSafeInteger(value) ? { kind: "number", text: String(value) } : undefined),
};

export const bigintCodec: Codec = {
  type: "bigint",
  expected: "a whole number",
  example: 1n,
  schema: { type: "integer" },
  read: readBigint,
  // It may be text, as JSON would round it.
  isExact: ({ text }) => /^-?\d+$/.test(text),
  write(value) {
    if (typeof value !== "bigint") return undefined;
    // Other programs would round a large number, and no format's strings have that fault.
    return { kind: Number.isSafeInteger(Number(value)) ? "number" : "string", text: String(value) };
  },
};

export function booleanOf({ text }: ScalarNode): boolean | undefined {
  if (/^\s*(?:true|yes|on|1)\s*$/i.test(text)) return true;
  return /^\s*(?:false|no|off|0)\s*$/i.test(text) ? false : undefined;
}

function readBoolean(node: ScalarNode): Verdict {
  const value = booleanOf(node);
  if (value !== undefined) return { value };
  return { code: "invalid", reason: "is not true or false (or yes, no, on, off, 1, 0)" };
}

export const booleanCodec: Codec = {
  type: "boolean",
  expected: "true or false",
  example: false,
  schema: { type: "boolean" },
  read: readBoolean,
  write: (value) => (typeof value === "boolean" ? { kind: "boolean", text: String(value) } : undefined),
};

function means(node: ScalarNode, choice: Choice): boolean {
  if (typeof choice === "string") return choice.toLowerCase() === node.text.trim().toLowerCase();
  const reading = typeof choice === "number" ? readNumber(node) : readBoolean(node);
  return "value" in reading && reading.value === choice;
}

export function choiceCodec(choices: readonly Choice[]): Codec {
  const shown = choices.map((choice) => (typeof choice === "string" ? quote(choice) : String(choice)));
  const expected = choices.length === 1 ? `${shown[0]}` : `one of ${shown.join(", ")}`;
  return {
    type: "choice",
    expected,
    example: choices[0],
    choices,
    schema: { enum: [...new Set(choices)] },
    read(node) {
      const same = choices.filter((choice) => String(choice) === node.text);
      const close = same.length > 0 ? same : choices.filter((choice) => means(node, choice));
      const sameKind = same.find((choice) => typeof choice === node.kind);
      if (same.length > 0 || close.length === 1) return { value: sameKind ?? close[0] };
      const guess = choices.length > 1 ? nearest(node.text, choices.map(String)) : undefined;
      const hint = guess === undefined ? undefined : `did you mean ${quote(guess)}?`;
      return { code: "invalid", reason: `is not ${expected}`, hint };
    },
    isExact: ({ kind, text }, value) => typeof value === kind && (kind !== "string" || value === text),
    write(value) {
      if (!choices.includes(value as Choice)) return undefined;
      return { kind: typeof value as "string" | "number" | "boolean", text: String(value) };
    },
  };
}
