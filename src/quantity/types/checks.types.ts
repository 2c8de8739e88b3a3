import type { AfterNumber, SplitLiteral } from "../../parser/grammar/literal.types.js";
import type { Complaints } from "../../parser/grammar/messages.js";
import type { TrimStart } from "../../parser/grammar/unit.types.js";
import type { Among, None, Once, Or, When } from "../../units/lazy.types.js";
import type { Advised, Rejected } from "./advice.types.js";
import type { Same, UnitLike, Wide } from "./brands.types.js";
import type { Cancels, IsOpen, KnownPart, StillGeneric } from "./cancelling.types.js";
import type { AnyUnit, Offers } from "./completion.types.js";
import type { Mismatch, Mixed, Named, Use, Wanted, Wrong } from "./faults.types.js";

// The parameters that take a unit or a text. Each is what was passed, or else a sentence on what is wrong with it.
// Each is inferred through a branch that is never taken, and checked in an interface whose variance is stated,
// as the compiler would otherwise explore the whole parser for an `any` argument or a request for completions.
// The `infer` keeps a generic argument from passing on the strength of both branches.

export type { Named, Uniform } from "./faults.types.js";

type Misread<Passed, Where extends Wanted> = Passed extends unknown
  ? Advised<Wrong<Passed, Where["for"], Where["context"]>, Passed, "", Where>
  : never;

type UnitVerdict<Passed, For extends Use, Context> =
  None<Wrong<Passed, For, Context>> extends false
    ? Rejected<Misread<Passed, Wanted<For, Context, never>>, Passed>
    : None<Mixed<Passed>> extends true
      ? Passed
      : Rejected<Mixed<Passed>, Passed>;

interface UnitCheck<in out Passed, in out For extends Use, in out Context> {
  [key: string]: unknown;
  result: unknown extends Passed
    ? Passed
    : UnitLike extends Passed
      ? AnyUnit<For, never>
      : UnitVerdict<Passed, For, Context>;
}

/** The parameter for a unit. The domain units of `Context` may be named in it. */
export type CheckedUnit<Passed, For extends Use = "quantity", Context = never> =
  | Passed
  | 0 extends infer _Held
  ? UnitCheck<Passed, For, Context>[When<Passed>]
  : Passed;

type Unfit<From, Passed, For extends Use> = Passed extends unknown
  ? Advised<Mismatch<"convert", From, Named<Passed>>, Passed, "", Wanted<For, From, From>>
  : never;

type TargetVerdict<From, Passed, For extends Use> = UnitLike extends Passed
  ? None<Mismatch<"convert", From, Named<Passed>>> extends true
    ? AnyUnit<For, From>
    : Rejected<Mismatch<"convert", From, Named<Passed>>, Passed>
  : None<Wrong<Passed, For, From>> extends false
    ? Rejected<Misread<Passed, Wanted<For, From, From>>, Passed>
    : None<Mismatch<"convert", From, Named<Passed>>> extends true
      ? Passed
      : Same<From, Named<Passed>> extends true
        ? Passed
        : Rejected<Or<Unfit<From, Passed, For>, Mismatch<"convert", From, Named<Passed>>>, Passed>;

/** Where either unit is generic, they must be alike whatever the type parameters are. */
type GenericVerdict<From, Passed, For extends Use> =
  IsOpen<Named<Passed>, Passed> extends false
    ? Cancels<From, "1", Passed> extends true
      ? TargetVerdict<KnownPart<From, Passed>, Passed, For>
      : Rejected<StillGeneric, Passed>
    : None<Wrong<Passed, For, never>> extends false
      ? Wrong<Passed, For, never>
      : Cancels<From, Named<Passed>, Passed> extends true
        ? Or<Mismatch<"convert", KnownPart<From, Passed>, KnownPart<Named<Passed>, Passed>>, Passed>
        : StillGeneric;

interface TargetCheck<in out From, in out Passed, in out For extends Use> {
  [key: string]: unknown;
  result: unknown extends Passed
    ? Passed
    : true extends IsOpen<From, When<Passed>> | IsOpen<Named<Passed>, When<Passed>>
      ? GenericVerdict<From, Passed, For>
      : TargetVerdict<From, Passed, For>;
}

/** The parameter for a unit that something in `From` is converted to. */
export type Target<From, Passed, For extends Use = "quantity"> = Passed | 0 extends infer _Held
  ? TargetCheck<From, Passed, For>[When<Passed>]
  : Passed;

/** The unit of a text such as `"100 MB/s"`, as it was written. */
export type UnitIn<Text> = Once<
  Text,
  { result: unknown extends Text ? string : Wide<Text> extends true ? string : SplitLiteral<Text> },
  string
>;

type UnitFault<Unit, Like, For extends Use> =
  None<Wrong<Unit, For, Like>> extends false
    ? Wrong<Unit, For, Like>
    : None<Like> extends true
      ? Mixed<Unit>
      : Mismatch<"convert", Named<Unit>, Like>;

type TextFault<Text, Like, For extends Use> = Text extends string
  ? None<UnitIn<Text>> extends true
    ? Complaints["literal"]
    : UnitFault<UnitIn<Text>, Like, For>
  : never;

type TextAdvice<Text, Like, For extends Use> = Text extends `${infer Digits}${AfterNumber<Text>}`
  ? Advised<TextFault<Text, Like, For>, TrimStart<AfterNumber<Text>>, `${Digits} `, Wanted<For, Like, Like>>
  : TextFault<Text, Like, For>;

/** A number and a space is a plain number, and also the place at which to offer units. */
type Continued<Text, Like, For extends Use, All = Text> = Text extends `${string} `
  ? Among<All | AfterNumber<Text>, Text | " "> extends true
    ? `${Text}${Offers<Wanted<For, Like, Like>> & string}`
    : never
  : never;

interface TextCheck<in out Text, in out Like, in out For extends Use> {
  [key: string]: unknown;
  result: unknown extends Text
    ? Text
    : None<TextFault<Text, Like, For>> extends false
      ? Rejected<TextAdvice<Text, Like, For>, Text>
      : None<UnitFault<UnitIn<Text>, Like, For>> extends true
        ? Text | Continued<Text, Like, For>
        : Rejected<UnitFault<UnitIn<Text>, Like, For>, Text>;
}

/** The parameter for a text such as `"100 MB/s"`. With `Like`, it must convert to that unit. */
export type CheckedText<Text, Like = never, For extends Use = "quantity"> = Text | 0 extends infer _Held
  ? TextCheck<Text, Like, For>[When<Text>]
  : Text;

/**
 * For a call that it refuses, TypeScript 7 takes completions from the first overload, whatever the number of
 * arguments. So that of `quantity(5, "km")` comes first, and through this knows the half-written `quantity("5 k")`.
 */
export type HalfWritten<Text> = string extends Text
  ? never
  : Text extends CheckedText<Text>
    ? never
    : CheckedText<Text>;
