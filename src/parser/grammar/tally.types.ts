import type { Entry, Once, Or } from "../../units/lazy.types.js";
import type { BuiltIn } from "../../units/names.types.js";
import type { BaseTallies } from "../../units/tables.types.js";

// Most units are a few built-in names with small exponents. Their dimension is a tally, with a letter for each
// power of a base dimension: `a/cc` is an acceleration. Two of those are compared with no parsing and no arithmetic.

type OfName<Name> = Or<BuiltIn<Name>["dimension"], Entry<BaseTallies, Name>>;

type TallyProduct<Left, Right> = Left extends `${infer Above}/${infer Below}`
  ? Right extends `${infer MoreAbove}/${infer MoreBelow}`
    ? `${Above}${MoreAbove}/${Below}${MoreBelow}`
    : never
  : never;

type Inverse<Tally> = Tally extends `${infer Above}/${infer Below}` ? `${Below}/${Above}` : never;

type OfTerm<Text> = Text extends `${infer Name}^2`
  ? TallyProduct<OfName<Name>, OfName<Name>>
  : Text extends `${infer Name}^3`
    ? TallyProduct<OfName<Name>, OfTerm<`${Name}^2`>>
    : OfName<Text>;

/** Three terms at most, so that no exponent can be out of range. */
type OfTerms<Text> = Text extends `${infer First}*${infer Rest}`
  ? TallyProduct<
      OfTerm<First>,
      Rest extends `${infer Second}*${infer Third}`
        ? TallyProduct<OfTerm<Second>, OfTerm<Third>>
        : OfTerm<Rest>
    >
  : Text extends "1"
    ? "/"
    : OfTerm<Text>;

type OfUnit<Text> = Text extends `${infer Above}/${infer Below}`
  ? Or<
      TallyProduct<
        OfTerms<Above>,
        Inverse<Below extends `(${infer Group})` ? OfTerms<Group> : OfTerm<Below>>
      >,
      0
    >
  : Or<OfTerms<Text>, 0>;

/** The tally of each unit in a union, or 0 for one that takes the parser. A text that has a tally is well formed. */
export type TallyOf<Text> = Once<Text, { result: Or<OfUnit<Text>, 0> }>;

type SameLetters<Left, Right> = Left extends Right
  ? true
  : Left extends `${infer Letter}${infer Rest}`
    ? Right extends `${infer Before}${Letter}${infer After}`
      ? SameLetters<Rest, `${Before}${After}`>
      : false
    : false;

/** Of unions, each pair gives an answer. */
export type SameTally<Left, Right> = Left extends `${infer Above}/${infer Below}`
  ? Right extends Left
    ? true
    : Right extends `${infer OtherAbove}/${infer OtherBelow}`
      ? SameLetters<`${Above}${OtherBelow}`, `${OtherAbove}${Below}`>
      : false
  : false;
