// The compiler works out all the members of an array for each tuple that it compares. So these helpers stand
// where `[X] extends [never]` and its like are usual, at a fraction of the cost.

/** Whether a type is `never`. */
export type None<Type> = Type | 0 extends 0 ? true : false;

/** Whether every member of one union is in another. */
export type Among<Part, Whole> = Part | 0 extends Whole | 0 ? true : false;

/** What two unions share. A bare `&` would pair a generic `Left` with every member of `Right` beforehand. */
export type Shared<Left, Right> = Left | 0 extends unknown ? Left & Right : never;

/** `Found`, or `Else` if that is `never`. */
export type Or<Found, Else> = Found | 0 extends 0 ? Else : Found;

/** What a table has under a key, or `never`. */
export type Entry<Table extends { [key: string]: unknown }, Key> = Table[Key &
  string] extends infer Found extends string
  ? Found
  : never;

/** The keys that a table lists. */
export type Listed<Table> = keyof { [Key in keyof Table as string extends Key ? never : Key]: 0 } & string;

/** The key `"result"`. While `Input` is generic, the compiler can only take it for some `string`. */
export type When<Input> = Input | 0 extends unknown ? "result" : string;

/** The stated variance keeps the compiler from working one out, for which it would explore `Work`. */
interface Deferred<in out _Input, in out Work extends { result: Shape }, in out Shape> {
  [key: string]: Shape;
  result: Work["result"];
}

/**
 * The `result` of `Work`, once `Input` is no longer generic. Until then the compiler sees only `Shape`.
 * Left to itself it explores every branch of a parser to find a constraint, which costs more than all the
 * parsing in a large program.
 */
export type Once<Input, Work extends { result: Shape }, Shape = unknown> = Deferred<
  Input,
  Work,
  Shape
>[When<Input>];

/** Keeps an alias's name off its type. A library's declarations then spell it out, and need no export for it. */
export type Inline<Type> = Type;
