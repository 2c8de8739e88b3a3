import type { IterationMap } from "ts-toolbelt/out/Iteration/Iteration.js";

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

/** The digits of every whole number from zero to `Last`. */
export type UpTo<Last, Found = "0"> = Last extends "0"
  ? Found
  : UpTo<IterationMap[Last & Digits][2], Found | Last>;

type Repeat<Marks extends string, Times, Total extends string = ""> = Times extends `||||||||${infer Rest}`
  ? Repeat<Marks, Rest, `${Total}${Marks}${Marks}${Marks}${Marks}${Marks}${Marks}${Marks}${Marks}`>
  : Times extends `|${infer Rest}`
    ? Repeat<Marks, Rest, `${Total}${Marks}`>
    : Total;

/** `[quotient, remainder]`, by doubling the divisor. */
type Divide<Marks extends string, By extends string> = Marks extends `${By}${string}`
  ? Divide<Marks, `${By}${By}`> extends [infer Half extends string, infer Left extends string]
    ? Left extends `${By}${infer Rest}`
      ? [`${Half}${Half}|`, Rest]
      : [`${Half}${Half}`, Left]
    : never
  : ["", Marks];

type Gcd<Left extends string, Right extends string> = Right extends ""
  ? Left
  : Divide<Left, Right> extends [string, infer Rest extends string]
    ? Gcd<Right, Rest>
    : never;

type Sign = "" | "-";

type Reduce<Signed extends Sign, Top extends string, Bottom extends string> = Top extends ""
  ? "0"
  : Gcd<Top, Bottom> extends infer Common extends string
    ? [Count<Divide<Top, Common>[0]>, Count<Divide<Bottom, Common>[0]>] extends [
        infer Numerator extends string,
        infer Denominator extends string,
      ]
      ? `${Signed}${Numerator}${Denominator extends "1" ? "" : `/${Denominator}`}`
      : never
    : never;

type Parts<Exponent, Signed = ""> = Exponent extends `-${infer Size}`
  ? Parts<Size, "-">
  : Exponent extends `${infer Top}/${infer Bottom}`
    ? [Signed, Tally<Top>, Tally<Bottom>]
    : [Signed, Tally<Exponent>, "|"];

type Fraction = [sign: Sign, top: string, bottom: string];

type SignedSum<
  LeftSign extends Sign,
  Left extends string,
  RightSign extends Sign,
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
  : [Parts<Left>, Parts<Right>] extends [infer A extends Fraction, infer B extends Fraction]
    ? SignedSum<A[0], Repeat<A[1], B[2]>, B[0], Repeat<B[1], A[2]>, Repeat<A[2], B[2]>>
    : never;

export type Multiply<Left, Right> = Overflow extends Left | Right
  ? Overflow
  : [Parts<Left>, Parts<Right>] extends [infer A extends Fraction, infer B extends Fraction]
    ? Reduce<A[0] extends B[0] ? "" : "-", Repeat<A[1], B[1]>, Repeat<A[2], B[2]>>
    : never;

/** The exponent itself, or `Overflow` if its numerator or denominator is not among `Allowed`. */
export type Within<Exponent, Allowed, Size = Exponent extends `-${infer Rest}` ? Rest : Exponent> = [
  Size extends `${infer Top}/${infer Bottom}` ? Top | Bottom : Size,
] extends [Allowed]
  ? Exponent
  : Overflow;
