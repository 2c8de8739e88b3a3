import type { Once, When } from "../../units/lazy.types.js";
import type { Invariant, Same, Spelled, UnitName } from "./brands.types.js";
import type { Per, Pow, Times } from "./products.types.js";

// In generic code the compiler leaves every test of a type parameter open. Here an open test counts as failed,
// which lets equal parameters cancel. `Call` is generic until a call is checked, and holds all this back until then.

interface State<out Known> {
  known: Known;
}

/** The compiler takes a key that is still open for some `string`, and infers from what that gives. */
interface Probe {
  [key: string]: State<boolean>;
  result: State<true>;
}

/** Whether a type still depends on a type parameter. */
export type IsOpen<Type, Call> =
  Once<Call, { result: Spelled<Probe[When<Type>]> }> extends Spelled<State<infer Known>>
    ? false extends Known
      ? true
      : false
    : never;

export type Settled<Answer, Call> = IsOpen<Answer, Call> extends true ? false : Answer;

interface Operands<out Left = unknown, out Right = unknown, out By = unknown> {
  left: Left;
  right: Right;
  by: By;
}

type AsProduct<Name> =
  Invariant<Name> extends Invariant<Times<infer Left, infer Right>> ? Operands<Left, Right, "1"> : false;

type AsQuotient<Name> =
  Invariant<Name> extends Invariant<Per<infer Left, infer Right>> ? Operands<Left, Right, "-1"> : false;

interface SmallPowers<in out Base extends UnitName> {
  [key: string]: unknown;
  2: Operands<Base, Base, "1">;
  3: Operands<Pow<Base, 2>, Base, "1">;
  "-1": Operands<"1", Base, "-1">;
  "-2": Operands<"1", Pow<Base, 2>, "-1">;
}

type AsRoot<Square, Call> =
  OperandsOf<Square, Call> extends Operands<infer Left, infer Right, infer By>
    ? Settled<By extends "1" ? Same<Left, Right> : false, Call> extends true
      ? Operands<Left, "1", "1">
      : false
    : false;

type AsRaised<Name> =
  Invariant<Name> extends Invariant<Pow<infer Base, infer By>> ? Operands<Base, "1", By> : false;

/** A small whole power, or the root of a square. */
type AsPower<Name, Call> =
  Settled<AsRaised<Name>, Call> extends Operands<
    infer Base extends UnitName,
    unknown,
    infer By extends number | string
  >
    ? Settled<By extends "1/2" ? AsRoot<Base, Call> : SmallPowers<Base>[`${By}`], Call>
    : false;

/** A generic unit as `Left × Right^By`, or `false`. */
type OperandsOf<Name, Call> =
  Settled<AsProduct<Name>, Call> extends false
    ? Settled<AsQuotient<Name>, Call> extends false
      ? AsPower<Name, Call>
      : AsQuotient<Name>
    : AsProduct<Name>;

/** A list of generic factors, which ends in `null`. */
interface Open<out Name, out By, out Others> {
  name: Name;
  by: By;
  others: Others;
}

// An interface's arguments are worked out again when a test tries a wildcard for each type parameter, and then give
// other answers. So each is worked out first, as the argument of an alias.
type Linked<Name, By, Others> = Open<Name, By, Others>;
type Totalled<Known, List> = Gathered<Extract<Known, UnitName>, List>;

/** The list with one more factor, or without the one that this cancels. */
type With<List, Name, By, Call> =
  List extends Open<infer First, infer Sign, infer Others>
    ? Settled<Sign extends By ? false : Same<First, Name>, Call> extends true
      ? Others
      : Linked<First, Sign, With<Others, Name, By, Call>>
    : Linked<Name, By, null>;

/** A unit as the product of its known factors, and the list of the generic ones that have not cancelled. */
interface Gathered<out Known extends UnitName = UnitName, out List = unknown> {
  known: Known;
  list: List;
}

type Gather<Name, Call, By = "1", Total = Gathered<"1", null>> =
  Total extends Gathered<infer Known, infer List>
    ? IsOpen<Name, Call> extends false
      ? Totalled<
          By extends "1" ? Times<Known, Extract<Name, UnitName>> : Per<Known, Extract<Name, UnitName>>,
          List
        >
      : OperandsOf<Name, Call> extends Operands<infer Left, infer Right, infer Sign>
        ? Gather<Right, Call, Sign extends By ? "1" : "-1", Gather<Left, Call, By, Total>>
        : Totalled<Known, With<List, Name, By, Call>>
    : never;

/** A unit without its generic factors. */
export type KnownPart<Name, Call> = Gather<Name, Call> extends Gathered<infer Known> ? Known : never;

type Uncancelled<Total> = Total extends Gathered<UnitName, infer List> ? List : never;

/** Whether two units have the same generic factors, so that their known parts decide whether they can meet. */
export type Cancels<First, Second, Call> =
  null extends Uncancelled<Gather<Second, Call, "-1", Gather<First, Call>>> ? true : false;

export type StillGeneric =
  "this unit is generic, and does not cancel: take a QuantityOf, or convert to the .unit of a like quantity";
