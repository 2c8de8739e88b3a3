import type { Among, None, Once } from "./lazy.types.js";
import type { BuiltIn, Cut, Delta, Meaning, Splits, VisibleSplit } from "./names.types.js";

/**
 * Tells the compiler of a program's own units, so that any unit string may name them. A key is a name or an
 * alias. Its type is that of the unit, or the data type that the unit counts.
 *
 * ```ts
 * declare module "measurand" {
 *   interface CustomUnits {
 *     Book: typeof Book;
 *     Shelf: typeof Shelf;
 *   }
 * }
 * ```
 */
// biome-ignore lint/suspicious/noEmptyInterface: programs add to it, which a type alias would not allow.
export interface CustomUnits {}

export type UnitKind = "unit" | "scale" | "prefix";

/** What the type of a defined unit records. `Base` is the unit of its size, or `never` for a base unit. */
export interface Defined<Name, Base, Kind, Item> {
  readonly "~defined": { name: Name; base: Base; kind: Kind; item: Item };
}

/**
 * The record of a declared name, or `never`. The table is hidden until the name is known.
 * Otherwise the compiler reads every entry while it checks a `defineUnit` call, and `typeof Shelf` depends on itself.
 */
export type Declared<Name> = Once<Name, { result: Recorded<Name, CustomUnits> }>;

type Recorded<Key, Table> = Key extends keyof Table
  ? Table[Key] extends { readonly "~defined": infer Found }
    ? Found
    : Defined<Key, never, "unit", Table[Key]>["~defined"]
  : never;

type AnyRecord = Defined<string, unknown, UnitKind, unknown>["~defined"];

type Own<Record> = Record extends AnyRecord
  ? Record["kind"] extends "scale"
    ? Meaning<`delta_${Record["name"]}`, Record, Record["name"]>
    : Meaning<Record["name"], Record, never>
  : never;

type OwnDifference<Record> = Record extends AnyRecord & { kind: "scale" }
  ? Meaning<`delta_${Record["name"]}`, Record, never>
  : never;

type OwnMultiple<Split> =
  Split extends Cut<infer Prefix, infer Rest>
    ? Declared<Rest> extends infer Record
      ? Record extends AnyRecord & { kind: "unit" }
        ? Meaning<`${Prefix}${Record["name"]}`, Record, never>
        : never
      : never
    : never;

/**
 * The meaning of a name that is built in or declared, or `never`. A declared one has its record in the place
 * of a dimension.
 */
export type Known<Name> = Once<Name, { result: LookUp<Name> }, Meaning>;

type LookUp<Name> =
  None<BuiltIn<Name>> extends true
    ? Among<Name, KeysFor<Name>> extends true
      ? Own<Declared<Name>>
      : Name extends `${Delta}${infer Rest}`
        ? OwnDifference<Declared<Rest>>
        : OwnMultiple<Splits<Name>>
    : BuiltIn<Name>;

/** The declared names, held back while `Subject` is generic, for the reason given at `Declared`. */
export type KeysFor<Subject> = Once<Subject, { result: object extends Subject ? never : keyof CustomUnits }>;

/** Where a name starts with a declared prefix of the program's own, the cut after that, or else `never`. */
export type OwnPrefixSplit<Name, Key = KeysFor<Name>> = Key extends string
  ? Name extends `${Key}${infer Rest}`
    ? Rest extends ""
      ? never
      : Declared<Key> extends { kind: "prefix"; name: infer Prefix extends string }
        ? Cut<Prefix, Rest, Key>
        : never
    : never
  : never;

/** The symbol of a name that only `defineUnit` has seen: `kiloBook` is `kBook`. */
export type DomainSymbol<Name extends string> = Once<Name, { result: WithShortPrefix<Name> }, string>;

type WithShortPrefix<Name extends string> =
  None<VisibleSplit<Name>> extends true
    ? Name
    : VisibleSplit<Name> extends Cut<infer Prefix, infer Rest>
      ? `${Prefix}${Rest}`
      : never;

/** The name of the declared unit that counts a data type. */
export type NameOfItem<Item, Key = KeysFor<Item>> = Key extends string
  ? Declared<Key> extends { name: infer Name extends string; item: infer Counted }
    ? [Item, Counted] extends [Counted, Item]
      ? Name
      : never
    : never
  : never;
