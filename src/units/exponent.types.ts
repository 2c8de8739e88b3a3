import type { Among } from "./lazy.types.js";

// Exponents are strings in lowest terms: "2", "-1", "3/2". The arithmetic is done on tallies ("|||" is 3).
// The compiler remembers each pair, so the cost is paid once.

/** Stands for an exponent that has grown too large, and survives all further arithmetic. */
export type Overflow = "!";

// biome-ignore format: two small tables.
interface Tallies { [digit: string]: string; 0: ""; 1: "|"; 2: "||"; 3: "|||"; 4: "||||"; 5: "|||||"; 6: "||||||"; 7: "|||||||"; 8: "||||||||"; 9: "|||||||||" }
// biome-ignore format: as above.
interface Digits { [marks: string]: string; "": "0"; "|": "1"; "||": "2"; "|||": "3"; "||||": "4"; "|||||": "5"; "||||||": "6"; "|||||||": "7"; "||||||||": "8"; "|||||||||": "9" }

type Ten = "||||||||||";

type Tally<Count extends string> = Count extends `|${string}`
  ? Count
  : Count extends `${infer First}${infer Last}`
    ? Last extends ""
      ? Tallies[First]
      : `${Repeat<Ten, Tallies[First]>}${Tallies[Last]}`
    : never;

/** From a hundred, which only a dimension's exponent may reach, a number stays a tally. */
type Count<Marks extends string, Left extends string = Marks, Tens extends string = ""> = Tens extends Ten
  ? Marks
  : Left extends `${Ten}${infer Rest}`
    ? Count<Marks, Rest, `${Tens}|`>
    : `${Tens extends "" ? "" : Digits[Tens]}${Digits[Left]}`;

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

type Quotient<Marks extends string, By extends string> =
  Divide<Marks, By> extends `${infer Whole}:${string}` ? Count<Whole> : never;

type Gcd<Left extends string, Right extends string> = Right extends ""
  ? Left
  : Divide<Left, Right> extends `${string}:${infer Rest}`
    ? Gcd<Right, Rest>
    : never;

type Reduce<Sign extends string, Top extends string, Bottom extends string> = Top extends ""
  ? "0"
  : Bottom extends "|"
    ? `${Sign}${Count<Top>}`
    : Gcd<Top, Bottom> extends infer Common extends string
      ? `${Sign}${Quotient<Top, Common>}${Bottom extends Common ? "" : `/${Quotient<Bottom, Common>}`}`
      : never;

/** `sign:top:bottom`, in tallies. */
type Parts<Exponent, Sign extends string = ""> = Exponent extends `-${infer Size}`
  ? Parts<Size, "-">
  : Exponent extends `${infer Top}/${infer Bottom}`
    ? `${Sign}:${Tally<Top>}:${Tally<Bottom>}`
    : `${Sign}:${Tally<Exponent & string>}:|`;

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
