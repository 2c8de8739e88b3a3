/** What `structuredClone` leaves of a unit. The first release gave no `powers`. */
interface ClonedUnit {
  readonly identity: string;
  readonly powers?: Readonly<Record<string, string>>;
}

/** What `structuredClone` leaves of a quantity, a point or an array: its own fields. */
export interface Cloned {
  readonly unit: ClonedUnit;
  readonly value?: unknown;
  readonly values?: Iterable<number>;
  /** In the place of `values`, the bits of half floats, which not every runtime has an array for. */
  readonly bits?: Uint16Array;
  /** The name of the value type. A quantity of a `number` has none. */
  readonly type?: string;
  readonly point?: boolean;
}

function hasOnly(value: unknown, keys: RegExp): boolean {
  return Object.keys(value as object).every((key) => keys.test(key));
}

/** The text of a cloned unit, or nothing for any other value. */
export function clonedUnit(value: unknown): string | undefined {
  const { identity, powers } = Object(value) as ClonedUnit;
  if (typeof identity !== "string" || !hasOnly(value, /^(?:identity|powers)$/)) return undefined;
  // A scale's identity is its name. That of any other unit lists its terms, and `powers` has their order.
  if (powers?.[`delta_${identity}`]) return identity;
  const listed = identity ? identity.split(" ") : [];
  const terms = powers ? Object.entries(powers) : listed.map((term) => term.split("^"));
  if (!terms.every(([name, power]) => listed.includes(`${name}^${power}`))) return undefined;
  const factors = terms.map(([name, power]) =>
    `*${name}^(${power})`.replace(/^\*(.*\()-/, "/$1").replace(/\^\(1\)|\((\d+)\)/, "$1"),
  );
  return `1${factors.join("")}`.replace(/^1\*/, "");
}

/** The text of the unit of a cloned quantity, point or array, or nothing for any other value. */
export function unitOfClone(value: unknown): string | undefined {
  const { unit, value: amount, values, bits } = Object(value) as Cloned;
  return unit &&
    (amount ?? values ?? bits) !== undefined &&
    hasOnly(value, /^(?:unit|values?|bits|type|point)$/)
    ? clonedUnit(unit)
    : undefined;
}

/**
 * What `toJSON` would have given before `structuredClone` took it away: a pair, or a list of them for an array.
 * Nothing for any other value. It needs nothing of units, so that any configuration can afford it.
 */
export function storedFormOfClone(clone: unknown): object | undefined {
  const unit = unitOfClone(clone);
  if (!unit) return undefined;
  const { value, values, bits, point } = clone as Cloned;
  const pair = (amount: unknown): object => {
    const { numerator, denominator } = Object(amount);
    return { unit, [point ? "point" : "value"]: denominator ? `${numerator}/${denominator}` : amount };
  };
  return values ? Array.from(values, pair) : bits ? undefined : pair(value);
}
