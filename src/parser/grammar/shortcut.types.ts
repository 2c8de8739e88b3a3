// Most products add one new name to a unit. The text of such a product follows from the texts of its
// factors, with no parsing and no printing. Here 0 stands for "not so": testing for it is cheaper than for `never`.

type Operator =
  "*" | "/" | "^" | "(" | " " | "·" | "²" | "³" | "¹" | "⁻" | "⁰" | "⁴" | "⁵" | "⁶" | "⁷" | "⁸" | "⁹";

type Name<Text> = string extends Text
  ? 0
  : Text extends "" | "1" | `${string}${Operator}${string}`
    ? 0
    : Text extends string
      ? Text
      : 0;

/** The names in `a*b*c`, with a 0 among them if the text is more than that. */
type Names<Text> = Text extends `${infer First}*${infer Rest}` ? Name<First> | Names<Rest> : Name<Text>;

/** The names that a unit has, and the text around one more above the line ("1") or below it ("-1"). */
interface Slots<
  Taken,
  Above extends string,
  Below extends string,
  Open extends string,
  Close extends string,
> {
  taken: Taken;
  before: { "1": Above extends "1" ? "" : `${Above}*`; "-1": `${Above}/${Open}` };
  after: { "1": Below; "-1": Close };
}

type Top<Text> = Text extends "1" ? never : Names<Text>;

type SlotsOf<Text> = Text extends `${infer Above}/${infer Below}`
  ? Below extends `(${infer Group})`
    ? Slots<Top<Above> | Names<Group>, Above, `/${Below}`, `(${Group}*`, ")">
    : Slots<Top<Above> | Name<Below>, Above, `/${Below}`, `(${Below}*`, ")">
  : Slots<Top<Text>, Text & string, "", "", "">;

type Fill<Into extends Slots<unknown, string, string, string, string>, New, By> = By extends "1" | "-1"
  ? 0 extends Into["taken"]
    ? 0
    : New extends Into["taken"] | 0
      ? 0
      : `${Into["before"][By]}${New & string}${Into["after"][By]}`
  : 0;

/** `Left × Right^By`, or 0. No exponent is involved, so none can grow out of range. */
export type Shortcut<Left, Right, By> = Fill<SlotsOf<Left>, Name<Right>, By>;
