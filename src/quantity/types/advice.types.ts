import type { AfterNumber, Digit, UnitPart } from "../../parser/grammar/literal.types.js";
import type { UnknownUnit } from "../../parser/grammar/messages.js";
import type { ScaleOf, TrimStart } from "../../parser/grammar/unit.types.js";
import type { Among, None, Or, Shared } from "../../units/lazy.types.js";
import type { NameOf, Vague } from "./brands.types.js";
import type { EveryUsual, Offers } from "./completion.types.js";
import type { Accepted, Named, Wanted } from "./faults.types.js";
import type {
  Colloquial,
  LeastRecased,
  Misspelt,
  Recased,
  RunTogether,
  Singular,
} from "./near-names.types.js";

/** A text up to its last name: `"MB/"` of `"MB/s"`, and `"5 "` of `"5 km"`. */
type HeadOf<
  Text,
  Head extends string = "",
  Rest extends string = "",
> = Text extends `${infer First}${infer Left}`
  ? First extends "/" | "*" | " "
    ? HeadOf<Left, `${Head}${Rest}${First}`>
    : HeadOf<Left, Head, `${Rest}${First}`>
  : Head;

type TailOf<Text> = Text extends `${HeadOf<Text>}${infer Tail}` ? Tail : never;

/** The text, if it would be accepted. After a number, which is then the `Lead`, it may start with `/`. */
type Works<Text, Lead, Where extends Wanted> = Text extends string
  ? None<Accepted<Lead extends "" ? Text : UnitPart<Text>, Where>> extends true
    ? never
    : Text
  : never;

type OnlyOne<Text, All = Text> = Text extends string ? (Among<All, Text> extends true ? Text : never) : never;

type Replaced<Text, Name extends string, By> = Text extends `${infer Before}${Name}`
  ? `${Before}${By & string}`
  : Text extends `${infer Before}${Name}${infer After}`
    ? `${Before}${By & string}${After}`
    : never;

/** The one text that works, or the one unit that all of them spell. */
type Unambiguous<Found> = Or<OnlyOne<Found>, OnlyOne<Named<Found>>>;

/** The text with a near name in the place of `Name`, from the first kind of slip that leaves no doubt. */
type Mended<Text, Name extends string, Lead, Where extends Wanted, Tries> = Tries extends [
  infer Near,
  ...infer Others,
]
  ? Unambiguous<Works<Replaced<Text, Name, Near>, Lead, Where>> extends infer Found
    ? None<Found> extends true
      ? Mended<Text, Name, Lead, Where, Others>
      : Found
    : never
  : never;

/** What may be meant by an unknown name, the likeliest first. */
type Slips<Name extends string, Like> = [
  None<Like> extends true ? never : Colloquial<Name>,
  RunTogether<Name>,
  Recased<Name>,
  LeastRecased<Name>,
  Singular<Name>,
  Misspelt<Name>,
];

/** A usual compound in small letters is tried whole, since `km/H` for `KM/H` would work too. */
type Correction<Fault, Text extends string, Lead, Where extends Wanted> =
  Fault extends UnknownUnit<infer Name>
    ? Or<
        Text extends Name ? never : Works<Shared<Lowercase<Text>, EveryUsual>, Lead, Where>,
        Mended<Text, Name, Lead, Where, Slips<Name, Where["like"]>>
      >
    : None<Where["like"]> extends true
      ? never
      : TailOf<Text> extends `${infer Name extends string}`
        ? Name extends ""
          ? never
          : Mended<Text, Name, Lead, Where, [Colloquial<Name>, Recased<Name>]>
        : never;

type FirstEnding<
  Head extends string,
  Tails,
  Lead,
  Where extends Wanted,
> = Tails extends `${infer Tail} ${infer Others}`
  ? None<Works<`${Head}${Tail}`, Lead, Where>> extends true
    ? FirstEnding<Head, Others, Lead, Where>
    : `${Head}${Tail}`
  : never;

/** A text that starts with `Head` and has the wanted dimension. */
type Example<
  Head extends string,
  Lead,
  Where extends Wanted,
  Like = OnlyOne<Exclude<NameOf<Where["like"]>, Vague>>,
> = FirstEnding<
  Head,
  `${Or<Head extends "" ? Like & string : TailOf<Like>, "s">} s m kg B L m^2 s^2 W J A K mol `,
  Lead,
  Where
>;

type GoodStart<Head extends string, Lead, Where extends Wanted> =
  None<Works<`${Head}m`, Lead, Wanted<Where["for"], Where["context"], never>>> extends true ? false : true;

/** Only a text that is a good start and no more gets these words, by which `Endings` knows it. */
type Started<
  Text extends string,
  Lead extends string,
  Where extends Wanted,
> = `${Lead}${HeadOf<Text>}` extends ""
  ? ""
  : GoodStart<HeadOf<Text>, Lead, Where> extends false
    ? ""
    : None<Where["like"]> extends true
      ? `, in ${Lead}${Text}`
      : Or<`: write a unit as in '${Lead}${Example<HeadOf<Text>, Lead, Where>}'`, "">;

/** The rest of a text such as `1h30m`, with a second number where the unit should end. */
type HasNumber<Fault, Lead> = Lead extends ""
  ? false
  : Fault extends UnknownUnit<`${string}${Digit}${string}`>
    ? true
    : false;

/** A fault of a unit's text, with what to write. `Lead` is the number and the space before the unit, if any. */
export type Advised<Fault, Text, Lead extends string, Where extends Wanted> = Text extends string
  ? Fault extends `${string}:${string}`
    ? Fault
    : Fault extends string
      ? Correction<Fault, Text, Lead, Where> extends infer Fixed extends string
        ? None<Fixed> extends true
          ? `${Fault}${HasNumber<Fault, Lead> extends true ? ": write one number and one unit" : Started<Text, Lead, Where>}`
          : `${Fault}${None<Where["like"]> extends true ? Started<Text, Lead, Where> : ""}: write '${Lead}${Fixed}'`
        : never
      : never
  : Fault;

/** After an operator, only single names are offered. */
type Continuing<
  Head extends string,
  Names,
> = `${Head}${Exclude<Names, Head extends `${string}${"/" | "*"}` ? `${string}${"/" | "*"}${string}` : never> & string}`;

type Alternatives<Head extends string, Unit> = Continuing<
  Head,
  Exclude<
    Offers<Wanted<None<ScaleOf<Unit>> extends true ? "quantity" : "point", Unit, Unit>>,
    `delta_${string}`
  >
>;

/** The texts that a half-written one may become. They are read from its sentence, which is all that `Mistake` shows. */
type Endings<Sentence> = Sentence extends `${string}, in ${infer Rest}`
  ? Continuing<
      HeadOf<Rest extends `${infer Text}: write ${string}` ? Text : Rest>,
      Offers<Wanted<"quantity", never, never>>
    >
  : Sentence extends `${string}: write ${string}'${infer Text}'`
    ?
        | (HeadOf<Text> extends "" ? never : Alternatives<HeadOf<Text>, TailOf<Text>>)
        | (Text extends `${infer Digits} ${infer Unit}`
            ? AfterNumber<Digits> extends ""
              ? Alternatives<`${Digits} `, UnitPart<TrimStart<Unit>>>
              : never
            : never)
    : never;

/** No text is of this type. */
type Unwritable = { readonly "~mistake": true };

/**
 * The parameter for a text that is refused. The compiler prints this alias, and so the sentence. An editor lists
 * the plain texts among its members, which the sentence is not.
 */
export type Mistake<Sentence> = (Sentence & Unwritable) | (number & Unwritable) | Endings<Sentence>;

/** The parameter for a value that lacks a unit. No value is of this type. */
export interface Missing<out Sentence> {
  readonly "~missing": Sentence;
}

/** `Mistake`, unless that would accept what is refused, as for `"s^24*s"`. */
export type Rejected<Sentence, Passed> =
  None<Extract<Passed, string>> extends true
    ? Sentence
    : Among<Passed, Mistake<Sentence>> extends true
      ? Sentence
      : Mistake<Sentence>;
