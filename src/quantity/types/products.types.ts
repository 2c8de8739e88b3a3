import type { Print } from "../../parser/grammar/print.types.js";
import type { AfterNew, BeforeNew, OneName, Present, Repeated } from "../../parser/grammar/shortcut.types.js";
import type { Exponent, ProductOf, Refused } from "../../parser/grammar/unit.types.js";
import type { ExponentOutOfRange } from "../../units/algebra.js";
import type { Or } from "../../units/lazy.types.js";
import type { Combine } from "../../units/powers.types.js";
import type { AnyOf, Dynamic, NameOf, Sample, UnitName, Wide } from "./brands.types.js";
import type { badPower } from "./messages.js";

type Joined<Left, Right, By> = Combine<ProductOf<Sample<Left>>, ProductOf<Sample<Right>>, By>;

type Combined<Left, Right, By> = string extends Left | Right
  ? Dynamic
  : Left extends Dynamic
    ? Dynamic
    : Right extends Dynamic
      ? Dynamic
      : Left extends AnyOf<string>
        ? AnyOf<Print<Joined<Left, Right, By>>>
        : Right extends AnyOf<string>
          ? AnyOf<Print<Joined<Left, Right, By>>>
          : Print<Joined<Left, Right, By>>;

type Worked<Left, Right, By> =
  Repeated<Left, OneName<Right>, By> extends infer Text extends string
    ? Text
    : Combined<NameOf<Left>, NameOf<Right>, By>;

type Product<Left, Right, By> = Left extends unknown
  ? OneName<Right> extends Present<Left>
    ? Worked<Left, Right, By>
    : NoInfer<`${BeforeNew<Left, By>}${Right & string}${AfterNew<Left, By>}`>
  : never;

/** Stands in the place of a unit where a scalar is passed. */
export type NoUnit = { readonly "~scalar": true };

// While a factor is generic, the types below stay as they are written. So declarations can name them, and `to`
// can see what cancels. Only a scalar leaves a generic unit as it is, at once.
type UnlessScalar<Right> = Right extends NoUnit ? never : unknown;

/** The unit of a product: `Times<"N", "m">` is `"N*m"`. */
export type Times<Left extends UnitName, Right extends UnitName> = Left & UnlessScalar<Right> extends unknown
  ? unknown extends Right
    ? Dynamic
    : Right extends NoUnit
      ? Left
      : Product<Left, Right, "1">
  : never;

/** The unit of a quotient: `Per<"MB", "s">` is `"MB/s"`. */
export type Per<Left extends UnitName, Right extends UnitName> = Left & UnlessScalar<Right> extends unknown
  ? unknown extends Right
    ? Dynamic
    : Right extends NoUnit
      ? Left
      : Product<Left, Right, "-1">
  : never;

/** The unit of a power: `Pow<"m", 2>` is `"m^2"`, and `Pow<"Hz", "1/2">` is `"Hz^(1/2)"`. */
export type Pow<Base extends UnitName, By extends number | string> = Base | By extends unknown
  ? By extends unknown
    ? Exponent<`${By}`> extends infer Reduced extends string
      ? Combined<"1", NameOf<Base>, Reduced>
      : Dynamic
    : never
  : never;

type Ranged<Text> = Text extends `${string}^!${string}` ? ExponentOutOfRange : "ok";

/** Whether a product's exponents are in range, in the form of `Uniform`. */
export type InRange<Left, Right, By> = Left extends unknown
  ? Right extends unknown
    ? OneName<Right> extends Present<Left>
      ? Right extends NoUnit
        ? "ok"
        : Ranged<Worked<Left, Right, By>>
      : "ok"
    : never
  : never;

type BadExponent<By> = By extends number | string
  ? Exponent<`${By}`> extends Refused<infer Sentence>
    ? Sentence extends ExponentOutOfRange
      ? Sentence
      : typeof badPower
    : never
  : never;

/** The parameter for a power. Only a unit known at run time takes one that the compiler cannot see. */
export type CheckedPower<Base, By extends number | string> =
  Wide<`${By}`> extends true ? (Base extends Dynamic ? By : typeof badPower) : Or<BadExponent<By>, By>;

type RaisedInRange<Base, By> = Base extends unknown ? Ranged<Combined<"1", NameOf<Base>, By>> : never;

export type PowerInRange<Base, By extends number | string> =
  Exponent<`${By}`> extends infer Reduced extends string ? RaisedInRange<Base, Reduced> : "ok";
