import type { Among, Once, Or } from "../../units/lazy.types.js";
import type { BuiltIn } from "../../units/names.types.js";

// Most units are one or two built-in names, and most products add one name to a unit. Their texts follow with no
// parsing and no printing. Here 0 stands for "not so", and leaves the case to the parser.

/** A difference on a scale is left out, as it depends on what the unit is for. */
type UsualSymbol<Name> = Exclude<BuiltIn<Name>["symbol"], `delta_${string}`>;

type UsualTerm<Text> = Text extends `${infer Name}^${infer Exponent extends "2" | "3"}`
  ? `${UsualSymbol<Name>}^${Exponent}`
  : UsualSymbol<Text>;

type Unraised<Term> = Term extends `${infer Name}^${string}` ? Name : Term;

type Pair<Left extends string, Between extends string, Right extends string> =
  Unraised<Left> extends Unraised<Right> ? never : `${Left}${Between}${Right}`;

type Respelled<Text> = Text extends `${infer Above}/${infer Below}`
  ? Or<Pair<Above extends "1" ? Above : UsualTerm<Above>, "/", UsualTerm<Below>>, 0>
  : Text extends `${infer Left}*${infer Right}`
    ? Or<Pair<UsualTerm<Left>, "*", UsualTerm<Right>>, 0>
    : Or<UsualTerm<Text>, 0>;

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
  : Text extends "1"
    ? never
    : Names<Text>;

/** What cannot simply be added to a unit: 0, and its own names. To a unit with exponents, nothing can. */
export type Present<Text> = 0 extends NamesIn<Text> ? unknown : NamesIn<Text> | 0;

/** The text before one more name above the line ("1") or below it ("-1"). */
export type BeforeNew<Text, By> = Text extends `${infer Above}/${infer Below}`
  ? By extends "1"
    ? BeforeNew<Above, By>
    : `${Above}/(${Below extends `(${infer Group})` ? Group : Below}*`
  : By extends "1"
    ? Text extends "1"
      ? ""
      : `${Text & string}*`
    : `${Text & string}/`;

/** The text after it. */
export type AfterNew<Text, By> = Text extends `${string}/${infer Below}`
  ? By extends "1"
    ? `/${Below}`
    : ")"
  : "";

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
  ? Over<By extends "1" ? `${Before}*${Name}^2*${After}` : `${Before}*${After}`, Below>
  : Below extends `${infer Before}*${Name}*${infer After}`
    ? Over<Above, By extends "1" ? `${Before}*${After}` : `${Before}*${Name}^2*${After}`>
    : 0;

type IsUsual<Name> = Name extends string ? Among<Usual<Name>, Name> : false;

/** The product with a name that the unit has once already, which squares or cancels it, or else 0. */
export type Repeated<Text, Name, By> = Name extends string
  ? IsUsual<NamesIn<Text>> extends true
    ? Text extends `${infer Above}/${infer Below}`
      ? Meeting<Starred<Above>, Starred<Below>, Name, By>
      : Meeting<Starred<Text & string>, "*", Name, By>
    : 0
  : 0;
