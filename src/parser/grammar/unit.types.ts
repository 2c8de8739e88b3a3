import type { ExponentOutOfRange } from "../../units/algebra.js";
import type { DomainSymbol, Known, OwnPrefixSplit } from "../../units/custom.types.js";
import type { Multiply } from "../../units/exponent.types.js";
import type { Among, None, Once } from "../../units/lazy.types.js";
import type { Cut } from "../../units/names.types.js";
import type { Combine, Empty, Overflowed, Single } from "../../units/powers.types.js";
import type { ExponentDigits } from "../../units/tables.types.js";
import type { Complaints } from "./messages.js";

// The compiler's side of `unit.ts`. A name that it does not know is taken for a domain unit, and handed back
// in `Loose` for the caller to accept or refuse.

export interface Parsed<out Product = unknown, out Loose = unknown> {
  product: Product;
  loose: Loose;
}

/** What was read from the start of a text, and what is left of it. */
interface Taken<out Piece = unknown, out Rest = unknown> {
  piece: Piece;
  rest: Rest;
}

type Superscripts = {
  "⁻": "-";
  "⁰": "0";
  "¹": "1";
  "²": "2";
  "³": "3";
  "⁴": "4";
  "⁵": "5";
  "⁶": "6";
  "⁷": "7";
  "⁸": "8";
  "⁹": "9";
};

type Stop = " " | "*" | "·" | "/" | "^" | "(" | ")" | keyof Superscripts;

export type TrimStart<Text> = Text extends ` ${infer Rest}` ? TrimStart<Rest> : Text;
export type Trim<Text> = Text extends `${infer Rest} ` ? Trim<Rest> : TrimStart<Text>;

type TakeName<Text, Name extends string = ""> = Text extends `${infer First}${infer Rest}`
  ? First extends Stop
    ? Taken<Name, Text>
    : TakeName<Rest, `${Name}${First}`>
  : Taken<Name, "">;

type TakeSuperscript<
  Text,
  Digits extends string = "",
> = Text extends `${infer First extends keyof Superscripts}${infer Rest}`
  ? TakeSuperscript<Rest, `${Digits}${Superscripts[First]}`>
  : Taken<Digits, Text>;

type Resolve<Name extends string> = Name extends "1"
  ? Parsed<Empty, never>
  : None<Known<Name>> extends true
    ? None<OwnPrefixSplit<Name>> extends true
      ? // The separators of a product cannot be part of a name in it.
        Parsed<Name extends `${string}${"," | ":"}${string}` ? Empty : Single<DomainSymbol<Name>>, Name>
      : OwnPrefixSplit<Name> extends Cut<infer Prefix, infer Rest>
        ? Resolve<Rest> extends Parsed<infer Product extends string, infer Loose>
          ? Parsed<`,${Prefix}:1${Product}`, Loose>
          : never
        : never
    : Parsed<Single<Known<Name>["symbol"]>, never>;

/** A sentence on what is wrong, told apart from a result by its shape. */
export type Refused<Sentence = string> = { refused: Sentence };

type WholeExponent<Digits> = Digits extends ExponentDigits
  ? true
  : Digits extends `${"" | "-" | "0"}` | `${"-" | "0"}${string}`
    ? Complaints["exponent"]
    : Digits extends `${bigint}`
      ? ExponentOutOfRange
      : Complaints["exponent"];

/** `2`, `-1` or `3/2` in lowest terms, or a refusal. Mirrors `parseExponent`. */
export type Exponent<Text, Size = Text extends `-${infer Rest}` ? Rest : Text> = (
  Size extends `${infer Top}/${infer Bottom}`
    ? WholeExponent<Top> | (Bottom extends "0" ? Complaints["exponent"] : WholeExponent<Bottom>)
    : WholeExponent<Size>
) extends infer Verdict
  ? Among<Verdict, true> extends true
    ? Multiply<Text, "1">
    : Refused<Exclude<Verdict, true>>
  : never;

type Raised<Written> = Written extends Taken ? Taken<Exponent<Written["piece"]>, Written["rest"]> : never;

/** The exponent at the start of the text after an operand. */
type Power<Text> = Text extends `${keyof Superscripts}${string}`
  ? Raised<TakeSuperscript<Text>>
  : TrimStart<Text> extends `^${infer Rest}`
    ? TrimStart<Rest> extends `(${infer Written})${infer After}`
      ? Taken<Exponent<Written>, After>
      : Raised<TakeName<TrimStart<Rest>>>
    : Taken<"1", Text>;

/** A product being read: what it has so far, the sign of the next operand, and whether it has met a `/`. */
interface Frame<out Product = unknown, out Sign = unknown, out Divided = unknown> {
  product: Product;
  sign: Sign;
  divided: Divided;
}
type Start = Frame<Empty, "1", false>;

type ParseOperand<Text, Current extends Frame, Outer, Loose> = Text extends ` ${infer Rest}`
  ? ParseOperand<Rest, Current, Outer, Loose>
  : Text extends `(${infer Rest}`
    ? ParseOperand<Rest, Start, [Current, Outer], Loose>
    : TakeName<Text> extends Taken<infer Name extends string, infer Rest>
      ? Name extends ""
        ? Refused<Complaints["operand"]>
        : Join<Power<Rest>, Resolve<Name>["product"], Current, Outer, Loose | Resolve<Name>["loose"]>
      : never;

type Join<Raising, Factor, Current extends Frame, Outer, Loose> =
  Raising extends Taken<infer By, infer Rest>
    ? By extends Refused
      ? By
      : Combine<Current["product"], Factor, Multiply<By, Current["sign"]>> extends infer Product
        ? Product extends Overflowed
          ? Refused<ExponentOutOfRange>
          : ParseOperator<Rest, false, Product, Current["divided"], Outer, Loose>
        : never
    : never;

type ParseOperator<Text, Spaced, Product, Divided, Outer, Loose> = Text extends ""
  ? Outer extends null
    ? Parsed<Product, Loose>
    : Refused<Complaints["parentheses"]>
  : Text extends `${infer First}${infer Rest}`
    ? First extends "*" | "·"
      ? ParseOperand<Rest, Frame<Product, "1", Divided>, Outer, Loose>
      : First extends "/"
        ? ParseOperand<Rest, Frame<Product, "-1", true>, Outer, Loose>
        : First extends " "
          ? ParseOperator<Rest, true, Product, Divided, Outer, Loose>
          : First extends ")"
            ? Outer extends [infer Enclosing extends Frame, infer Further]
              ? Join<Power<Rest>, Product, Enclosing, Further, Loose>
              : Refused<Complaints["parentheses"]>
            : Spaced extends false
              ? Refused<Complaints["operator"]>
              : Divided extends true
                ? Refused<Complaints["space"]>
                : ParseOperand<Text, Frame<Product, "1", false>, Outer, Loose>
    : never;

/** `Parsed` or `Refused`. Mirrors `parseUnit`. */
export type ParseUnit<Text> = Once<Text, { result: ParseOperand<Text, Start, null, never> }>;

/** The symbol of the scale that the text names on its own, as `°C` does, or `never`. Mirrors `parseScale`. */
export type ScaleOf<Text> =
  Trim<Text> extends `${string}${"*" | "/" | "^"}${string}` ? never : Known<Trim<Text>>["scale"];

export type ProductOf<Text> = ParseUnit<Text> extends Parsed<infer Product> ? Product : never;

export type LooseIn<Text> = ParseUnit<Text> extends Parsed<unknown, infer Loose> ? Loose : never;
