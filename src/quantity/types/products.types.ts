import type { Print } from "../../parser/grammar/print.types.js";
import type { Extended, Occupied, OneName, WithSymbol } from "../../parser/grammar/shortcut.types.js";
import type { Exponent, ProductOf, Refused } from "../../parser/grammar/unit.types.js";
import type { ExponentOutOfRange } from "../../units/algebra.js";
import type { None, Once } from "../../units/lazy.types.js";
import type { Combine } from "../../units/powers.types.js";
import type { Mistake, Rejected } from "./advice.types.js";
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

/** `By` is `*` or `/`. */
type Worked<Left, Right, By extends string> =
  WithSymbol<Left, By, OneName<Right>> extends infer Text extends string
    ? Text
    : Combined<NameOf<Left>, NameOf<Right>, By extends "*" ? "1" : "-1">;

type Product<Left, Right, By extends string> = Left extends unknown
  ? OneName<Right> extends Occupied<Left>
    ? Worked<Left, Right, By>
    : NoInfer<Extended<Left & string, By, Right & string>>
  : never;

/** Stands in the place of a unit where a scalar is passed. */
export type NoUnit = { readonly "~scalar": true };

// While a factor is generic, the types below stay as they are written. So declarations can name them, and `to`
// can see what cancels. Only a scalar leaves a generic unit as it is, at once.
type UnlessScalar<Right> = Right extends NoUnit ? never : unknown;

type Scaled<Left, Right> = unknown extends Right ? Dynamic : Left;

/** The unit of a product: `Times<"N", "m">` is `"N*m"`. */
export type Times<Left extends UnitName, Right extends UnitName> = Left & UnlessScalar<Right> extends unknown
  ? Right extends NoUnit
    ? Scaled<Left, Right>
    : Product<Left, Right, "*">
  : never;

/** The unit of a quotient: `Per<"MB", "s">` is `"MB/s"`. */
export type Per<Left extends UnitName, Right extends UnitName> = Left & UnlessScalar<Right> extends unknown
  ? Right extends NoUnit
    ? Scaled<Left, Right>
    : Product<Left, Right, "/">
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

type WorkedInRange<Left, Right, By extends string> = Left extends unknown
  ? Right extends NoUnit
    ? "ok"
    : Ranged<Worked<Left, Right, By>>
  : never;

/** Whether a product's exponents are in range, in the form of `Uniform`. They are where neither factor has any. */
export type InRange<Left, Right, By extends string> = unknown extends Occupied<Left> | Occupied<Right>
  ? WorkedInRange<Left, Right, By>
  : "ok";

type BadExponent<By> = By extends number | string
  ? Exponent<`${By}`> extends Refused<infer Sentence>
    ? Sentence extends ExponentOutOfRange
      ? Sentence
      : typeof badPower
    : never
  : never;

/** The parameter for a power. Only a unit known at run time takes one that the compiler cannot see. */
export type CheckedPower<Base, By extends number | string> =
  Wide<`${By}`> extends true
    ? Base extends Dynamic
      ? By
      : Mistake<typeof badPower>
    : None<BadExponent<By>> extends true
      ? By
      : Once<By, { result: Rejected<BadExponent<By>, By> }>;

type RaisedInRange<Base, By> = Base extends unknown ? Ranged<Combined<"1", NameOf<Base>, By>> : never;

export type PowerInRange<Base, By extends number | string> =
  Exponent<`${By}`> extends infer Reduced extends string ? RaisedInRange<Base, Reduced> : "ok";
