import type { Among, Once, Or } from "../../units/lazy.types.js";
import type { BuiltIn } from "../../units/names.types.js";

// Most units are a few different built-in names, and most products add one name to a unit. Their texts follow with no
// parsing and no printing. Here 0 stands for "not so", and leaves the case to the parser.

/** A difference on a scale is left out, as it depends on what the unit is for. */
type UsualSymbol<Name> = Exclude<BuiltIn<Name>["symbol"], `delta_${string}`>;

/** A text with one way to write each operator and each small exponent. */
type Plainly<Text> = Text extends `${infer Before}²${infer After}`
  ? Plainly<`${Before}^2${After}`>
  : Text extends `${infer Before}³${infer After}`
    ? Plainly<`${Before}^3${After}`>
    : Text extends `${infer Before}·${infer After}`
      ? Plainly<`${Before}*${After}`>
      : Text extends `${infer Before} ${infer After}`
        ? Plainly<
            After extends `${infer Sign extends "*" | "/"} ${infer Rest}`
              ? `${Before}${Sign}${Rest}`
              : `${Before}*${After}`
          >
        : Text;

type UsualTerm<Text> = Text extends `${infer Name}^${infer Exponent extends "2" | "3"}`
  ? `${UsualSymbol<Name>}^${Exponent}`
  : UsualSymbol<Text>;

type Unraised<Term> = Term extends `${infer Name}^${string}` ? Name : Term;

/** `a*b^2` with each term in its usual spelling. */
type UsualTerms<Text, Done extends string = ""> = Text extends `${infer First}*${infer Rest}`
  ? UsualTerms<Rest, `${Done}${UsualTerm<First>}*`>
  : `${Done}${UsualTerm<Text>}`;

type Repeats<Terms, Seen = never> = Terms extends `${infer First}*${infer Rest}`
  ? Unraised<First> extends Seen
    ? true
    : Repeats<Rest, Seen | Unraised<First>>
  : Unraised<Terms> extends Seen
    ? true
    : false;

type UsualQuotient<Above extends string, Below extends string> =
  Repeats<`${Above}*${Below}`> extends true
    ? never
    : `${Above}/${Below extends `${string}*${string}` ? `(${Below})` : Below}`;

type Compound<Text> = Text extends `${infer Above}/${infer Below}`
  ? UsualQuotient<
      Above extends "1" ? Above : UsualTerms<Above>,
      Below extends `(${infer Group})` ? UsualTerms<Group> : UsualTerm<Below>
    >
  : Repeats<UsualTerms<Text>> extends true
    ? never
    : UsualTerms<Text>;

type Respelled<Text> = Text extends `${string}${Operator}${string}`
  ? Or<Compound<Plainly<Text>>, 0>
  : Or<UsualSymbol<Text>, 0>;

/** The usual spelling of each unit in a union, or 0. A text that has one is right for a quantity and for a point. */
export type Usual<Text> = Once<Text, { result: Or<Respelled<Text>, 0> }>;

type Operator =
  "*" | "/" | "^" | "(" | " " | "·" | "²" | "³" | "¹" | "⁻" | "⁰" | "⁴" | "⁵" | "⁶" | "⁷" | "⁸" | "⁹";

/** The text, if it is one name. */
export type OneName<Text> = string extends Text
  ? 0
  : Text extends "" | "1" | `${string}${Operator}${string}`
    ? 0
    : Text extends string
      ? Text
      : 0;

/** The names in `a*b*c`, with a 0 among them if the text is more than that. */
type Names<Text> = Text extends `${infer First}*${infer Rest}` ? OneName<First> | Names<Rest> : OneName<Text>;

type NamesIn<Text> = Text extends `${infer Above}/${infer Below}`
  ?
      | (Above extends "1" ? never : Names<Above>)
      | (Below extends `(${infer Group})` ? Names<Group> : OneName<Below>)
  : Text extends `${infer First}*${infer Rest}`
    ? OneName<First> | Names<Rest>
    : OneName<Text>;

/** What cannot simply be added to a unit: 0, and its own names. To a unit with exponents, nothing can. */
export type Occupied<Text, Found = NamesIn<Text>> = 0 extends Found ? unknown : Found | 0;

/** The unit with a name that it did not have, above the line (`*`) or below it (`/`). */
export type Extended<
  Text extends string,
  By extends string,
  Name extends string,
> = Text extends `${infer Above}/${infer Below}`
  ? By extends "*"
    ? `${Above extends "1" ? "" : `${Above}*`}${Name}/${Below}`
    : `${Above}/(${Below extends `(${infer Group})` ? Group : Below}*${Name})`
  : `${Text}${By}${Name}`;

/** One side of the line as `*a*b*`, in which a pattern finds any name. */
type Starred<Side extends string> = Side extends "1"
  ? "*"
  : Side extends `(${infer Group})`
    ? `*${Group}*`
    : `*${Side}*`;

type Over<Above, Below> = `${Above extends `*${infer Side}*` ? Side : "1"}${Below extends `*${infer Side}*`
  ? Side extends `${string}*${string}`
    ? `/(${Side})`
    : `/${Side}`
  : ""}`;

type Meeting<Above, Below, Name extends string, By> = Above extends `${infer Before}*${Name}*${infer After}`
  ? Over<By extends "*" ? `${Before}*${Name}^2*${After}` : `${Before}*${After}`, Below>
  : Below extends `${infer Before}*${Name}*${infer After}`
    ? Over<Above, By extends "*" ? `${Before}*${After}` : `${Before}*${Name}^2*${After}`>
    : 0;

/** The names in a unit whose exponents are small, with a 0 among them for any other. */
type Bases<Text> = NamesIn<Flattened<Text>>;

type Flattened<Text> = Text extends `${infer Before}^${infer Exponent}${infer After}`
  ? Exponent extends "2" | "3"
    ? After extends "" | `${"*" | "/" | ")"}${string}`
      ? Before extends "1" | `${string}${")" | "^"}`
        ? 0
        : Flattened<`${Before}${After}`>
      : 0
    : 0
  : Text;

type IsUsual<Name> = Name extends string ? Among<Usual<Name>, Name> : false;

/** The product with one name where all are usual symbols, or 0. A name that the unit has is squared or cancelled. */
export type WithSymbol<Text, By extends string, Name> =
  IsUsual<Bases<Text> | Name> extends true
    ? Name extends Bases<Text>
      ? Text extends `${infer Above}/${infer Below}`
        ? Meeting<Starred<Above>, Starred<Below>, Name & string, By>
        : Meeting<Starred<Text & string>, "*", Name & string, By>
      : Extended<Text & string, By, Name & string>
    : 0;
