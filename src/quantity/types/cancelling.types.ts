import type { Once, When } from "../../units/lazy.types.js";
import type { Invariant, Same, Spelled, UnitName } from "./brands.types.js";
import type { Per, Times } from "./products.types.js";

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

type Settled<Answer, Call> = IsOpen<Answer, Call> extends true ? false : Answer;

interface Operands<out Left = unknown, out Right = unknown, out By = unknown> {
  left: Left;
  right: Right;
  by: By;
}

type AsProduct<Name> =
  Invariant<Name> extends Invariant<Times<infer Left, infer Right>> ? Operands<Left, Right, "1"> : false;

type AsQuotient<Name> =
  Invariant<Name> extends Invariant<Per<infer Left, infer Right>> ? Operands<Left, Right, "-1"> : false;

type OperandsOf<Name, Call> =
  Settled<AsProduct<Name>, Call> extends false ? Settled<AsQuotient<Name>, Call> : AsProduct<Name>;

/** A list of generic factors, which ends in `null`. */
interface Open<out Name, out By, out Others> {
  name: Name;
  by: By;
  others: Others;
}

/** The list with one more factor, or without the one that this cancels. */
type With<List, Name, By, Call> =
  List extends Open<infer First, infer Sign, infer Others>
    ? Settled<Sign extends By ? false : Same<First, Name>, Call> extends true
      ? Others
      : Open<First, Sign, With<Others, Name, By, Call>>
    : Open<Name, By, null>;

/** A unit as the product of its known factors, and the list of the generic ones that have not cancelled. */
export interface Gathered<out Known extends UnitName = UnitName, out List = unknown> {
  known: Known;
  list: List;
}

export type Gather<Name, Call, By = "1", Total = Gathered<"1", null>> =
  Total extends Gathered<infer Known, infer List>
    ? IsOpen<Name, Call> extends false
      ? Gathered<
          By extends "1" ? Times<Known, Extract<Name, UnitName>> : Per<Known, Extract<Name, UnitName>>,
          List
        >
      : OperandsOf<Name, Call> extends Operands<infer Left, infer Right, infer Sign>
        ? Gather<Right, Call, Sign extends By ? "1" : "-1", Gather<Left, Call, By, Total>>
        : Gathered<Known, With<List, Name, By, Call>>
    : never;
