import type { Once } from "../../units/lazy.types.js";
import type { TrimStart } from "./unit.types.js";

export type Digit = "0" | "1" | "2" | "3" | "4" | "5" | "6" | "7" | "8" | "9";

type SkipDigits<Text> = Text extends `${infer First}${infer Rest}`
  ? First extends Digit
    ? SkipDigits<Rest>
    : Text
  : Text;
type SkipSign<Text> = Text extends `${"+" | "-"}${infer Rest}` ? Rest : Text;
type SkipFraction<Text> = Text extends `.${infer Rest}` ? SkipDigits<Rest> : Text;
type SkipExponent<Text> = Text extends `${"e" | "E"}${infer Rest}`
  ? SkipSign<Rest> extends `${Digit}${string}`
    ? SkipDigits<SkipSign<Rest>>
    : Text
  : Text;

/** What follows the number that a text starts with, or `never` if there is none. */
export type AfterNumber<Text> =
  SkipSign<Text> extends `${Digit | `.${Digit}`}${string}`
    ? SkipExponent<SkipFraction<SkipDigits<SkipSign<Text>>>> & string
    : never;

/** The unit that is meant by what follows a number: `100/s` is in `1/s`. */
export type UnitPart<Rest> = Rest extends "" | `/${string}` ? `1${Rest}` : Rest & string;

/** The unit of a text such as `"100 MB/s"`, or `never` if it starts with no number. Mirrors `splitLiteral`. */
export type SplitLiteral<Text> = Once<Text, { result: UnitPart<TrimStart<AfterNumber<Text>>> }, string>;
