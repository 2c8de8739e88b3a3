import type { Located, ScalarNode } from "../tree/nodes.js";

const jsonNumber = /^-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?$/;

export function isJsonNumber(text: string): boolean {
  return jsonNumber.test(text);
}

/** A number as YAML, TOML or HOCON spell it. The caller has checked the spelling and bounded its length. */
export function numberNode(text: string, { document, position }: Located): ScalarNode {
  if (isJsonNumber(text)) return { kind: "number", text, document, position };
  return { kind: "number", text, decimal: decimalOf(text.replaceAll("_", "")), document, position };
}

function decimalOf(text: string): string {
  if (/^0[xob]/.test(text)) return BigInt(text).toString();
  const sign = text.startsWith("-") ? "-" : "";
  if (/nan$/i.test(text)) return "NaN";
  if (/inf$/i.test(text)) return `${sign}Infinity`;
  const [, whole, fraction, exponent] = /^[+-]?0*(\d*)\.?(\d*)(.*)$/.exec(text) ?? [];
  return `${sign}${whole || "0"}${fraction ? `.${fraction}` : ""}${exponent}`;
}
