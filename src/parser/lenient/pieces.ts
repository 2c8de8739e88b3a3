import { fail } from "../../units/errors.js";
import * as limits from "../../units/limits.js";
import { findTerms } from "../../units/names.js";
import { numberPattern, plainDigits } from "./number.js";

/** Plain digits, a fraction of two such, or `Infinity`; and the unit after them as written. */
export type Piece = readonly [digits: string, unit: string];

export const number: RegExp = /* @__PURE__ */ new RegExp(
  `^(?:${numberPattern}|(Infinity|∞|\\.?[Ii](?:nf|NF)(?:inity|INITY)?\\b))`,
);
// In `1h30m`, `1h + 30m` and `5 ft, 6 in` a name is followed by the next number.
const nameThenNumber = /^ ?([^\d ,.:_*·/^()+-]+)(?:,? and |, | ?\+ ?| )?(?=\.?\d)/;

// Three digits after a space are thousands, as in `1 000/3600 s`, except in the finest fractions of an inch.
const mixedNumber = /^(\d+) (\d\d?|\d{3}(?=\/(?:128|256)\b))\/(\d+)(?![\d.,])/;

function checked(pieces: Piece[]): Piece[] {
  if (pieces.length > limits.names) fail("limit", `a value may have up to ${limits.names} parts`);
  return pieces;
}

/** Cuts a text that starts with a number into its numbers, each with its unit. */
export function split(text: string, negative?: boolean): Piece[] {
  const pieces: Piece[] = [];
  for (let rest = text; ; checked(pieces)) {
    const [mixed, whole = "", top = "", bottom = ""] = mixedNumber.exec(rest) ?? [];
    const [written = "", infinite] = Number(top) < Number(bottom) ? [mixed] : (number.exec(rest) ?? []);
    const digits =
      written === mixed
        ? `${BigInt(whole) * BigInt(bottom) + BigInt(top)}/${bottom}`
        : infinite
          ? "Infinity"
          : plainDigits(written, negative && pieces.length === 0 ? "-" : "");
    rest = rest.slice(written.length);
    const [joint, name] = nameThenNumber.exec(rest) ?? [];
    const after = rest.slice(joint?.length);
    // Digits that end a name (`m2`, `cmH2O`) or start a rate (`per 5 min`) begin no new piece.
    const partOfName =
      joint?.endsWith(`${name}`) &&
      (/^[23](?:$|[*·/^]| per )/.test(after) || findTerms(rest.trim().replace(/[ *·/^].*/s, "")));
    if (!name || partOfName || /^per$/i.test(name)) return checked([...pieces, [digits, rest.trim()]]);
    pieces.push([digits, name]);
    rest = after;
  }
}

/** The same for a text that a dialect's tool takes, where no mark groups digits and no name holds one. */
export function splitPlainly(text: string): Piece[] {
  const found = [...text.matchAll(/([\d.]+(?:e[+-]?\d+)?)([^\d.]*)/gi)];
  return checked(found.map(([, digits = "", unit = ""]) => [plainDigits(digits), unit.trim()]));
}
