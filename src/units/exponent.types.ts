import type { IterationMap } from "ts-toolbelt/out/Iteration/Iteration.js";
import type { Among } from "./lazy.types.js";

// Exponents are strings in lowest terms: "2", "-1", "3/2". The arithmetic is done on tallies ("|||" is 3),
// and ts-toolbelt's table counts to and from them. The compiler remembers each pair, so the cost is paid once.

/** Stands for an exponent that has grown too large, and survives all further arithmetic. */
export type Overflow = "!";

type Digits = keyof IterationMap;

type Tally<Count, Marks extends string = ""> = Count extends "0"
  ? Marks
  : Count extends Digits
    ? Tally<IterationMap[Count][2], `${Marks}|`>
    : Count;

/** Past the end of the table, which only a dimension's exponent may reach, a number stays a tally. */
type Count<Marks, Left = Marks, Total extends Digits = "0"> = Total extends "__"
  ? Marks
  : Left extends `|${infer Rest}`
    ? Count<Marks, Rest, IterationMap[Total][3]>
    : Total;

type Repeat<Marks extends string, Times, Total extends string = ""> = Times extends `||||||||${infer Rest}`
  ? Repeat<Marks, Rest, `${Total}${Marks}${Marks}${Marks}${Marks}${Marks}${Marks}${Marks}${Marks}`>
  : Times extends `|${infer Rest}`
    ? Repeat<Marks, Rest, `${Total}${Marks}`>
    : Total;

/** `quotient:remainder`, by doubling the divisor. */
type Divide<Marks extends string, By extends string> = Marks extends `${By}${string}`
  ? Divide<Marks, `${By}${By}`> extends `${infer Half}:${infer Left}`
    ? Left extends `${By}${infer Rest}`
      ? `${Half}${Half}|:${Rest}`
      : `${Half}${Half}:${Left}`
    : never
  : `:${Marks}`;

type Quotient<Marks extends string, By extends string> = By extends "|"
  ? Count<Marks>
  : Divide<Marks, By> extends `${infer Whole}:${string}`
    ? Count<Whole>
    : never;

type Gcd<Left extends string, Right extends string> = Right extends ""
  ? Left
  : Right extends "|"
    ? Right
    : Divide<Left, Right> extends `${string}:${infer Rest}`
      ? Gcd<Right, Rest>
      : never;

type Reduce<Sign extends string, Top extends string, Bottom extends string> = Top extends ""
  ? "0"
  : Gcd<Top, Bottom> extends infer Common extends string
    ? Quotient<Top, Common> extends infer Numerator extends string
      ? Quotient<Bottom, Common> extends infer Denominator extends string
        ? `${Sign}${Numerator}${Denominator extends "1" ? "" : `/${Denominator}`}`
        : never
      : never
    : never;

type Spread<Sign extends string, Top, Bottom> = Top extends string
  ? Bottom extends string
    ? `${Sign}:${Top}:${Bottom}`
    : never
  : never;

/** `sign:top:bottom`, in tallies. */
type Parts<Exponent, Sign extends string = ""> = Exponent extends `-${infer Size}`
  ? Parts<Size, "-">
  : Exponent extends `${infer Top}/${infer Bottom}`
    ? Spread<Sign, Tally<Top>, Tally<Bottom>>
    : Spread<Sign, Tally<Exponent>, "|">;

type SignedSum<
  LeftSign extends string,
  Left extends string,
  RightSign extends string,
  Right extends string,
  Bottom extends string,
> = LeftSign extends RightSign
  ? Reduce<LeftSign, `${Left}${Right}`, Bottom>
  : Left extends `${Right}${infer Rest}`
    ? Reduce<LeftSign, Rest, Bottom>
    : Right extends `${Left}${infer Rest}`
      ? Reduce<RightSign, Rest, Bottom>
      : never;

export type Add<Left, Right> = Overflow extends Left | Right
  ? Overflow
  : Parts<Left> extends `${infer Sign}:${infer Top}:${infer Bottom}`
    ? Parts<Right> extends `${infer OtherSign}:${infer OtherTop}:${infer OtherBottom}`
      ? SignedSum<
          Sign,
          Repeat<Top, OtherBottom>,
          OtherSign,
          Repeat<OtherTop, Bottom>,
          Repeat<Bottom, OtherBottom>
        >
      : never
    : never;

/** `Right` is in lowest terms. `Left` need not be. */
export type Multiply<Left, Right> = Left extends "1"
  ? Right
  : Overflow extends Left | Right
    ? Overflow
    : Parts<Left> extends `${infer Sign}:${infer Top}:${infer Bottom}`
      ? Parts<Right> extends `${infer OtherSign}:${infer OtherTop}:${infer OtherBottom}`
        ? Reduce<Sign extends OtherSign ? "" : "-", Repeat<Top, OtherTop>, Repeat<Bottom, OtherBottom>>
        : never
      : never;

/** The exponent itself, or `Overflow` if its numerator or denominator is not among `Allowed`. */
export type Within<Exponent, Allowed, Size = Exponent extends `-${infer Rest}` ? Rest : Exponent> =
  Among<Size extends `${infer Top}/${infer Bottom}` ? Top | Bottom : Size, Allowed> extends true
    ? Exponent
    : Overflow;
