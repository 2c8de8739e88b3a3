import type { Once } from "../../units/lazy.types.js";
import type { TrimStart } from "./unit.types.js";

type Digit = "0" | "1" | "2" | "3" | "4" | "5" | "6" | "7" | "8" | "9";

type SkipDigits<Text> = Text extends `${Digit}${infer Rest}` ? SkipDigits<Rest> : Text;
type SkipSign<Text> = Text extends `${"+" | "-"}${infer Rest}` ? Rest : Text;
type SkipFraction<Text> = Text extends `.${infer Rest}` ? SkipDigits<Rest> : Text;
type SkipExponent<Text> = Text extends `${"e" | "E"}${infer Rest}`
  ? SkipSign<Rest> extends `${Digit}${string}`
    ? SkipDigits<SkipSign<Rest>>
    : Text
  : Text;

type UnitPart<Rest> = Rest extends "" | `/${string}` ? `1${Rest}` : Rest;

/** The unit of a text such as `"100 MB/s"`, or `never` if it starts with no number. Mirrors `splitLiteral`. */
export type SplitLiteral<Text> = Once<Text, { result: AfterNumber<Text> }, string>;

type AfterNumber<Text> =
  SkipSign<Text> extends `${Digit | `.${Digit}`}${string}`
    ? UnitPart<TrimStart<SkipExponent<SkipFraction<SkipDigits<SkipSign<Text>>>>>>
    : never;
