// biome-ignore-all format: a line for each export.
// What a library may export with no annotation. emit.test.ts compiles it with `declaration: true`.
import * as m from "measurand";
import { type Per, type Point, type Quantity, type QuantityArray, type QuantityOf, quantity, type Unit, type ValueType } from "measurand";
import * as c from "measurand/config";
import { planck } from "measurand/constants";
import { arbitraryQuantity, arbitraryUnit } from "measurand/testing";

type Amount<U extends string> = Quantity<number, U>;
const s = quantity(1, "s");

export const Book = m.defineUnit("Book").counts<{ title: string }>();
export const scale = m.defineUnit("degX", quantity(2, "K"), { zero: m.point(0, "degC") });
export const values = [Book.of(1), m.positive(quantity(1, "m", "float32")), m.point(1, "K"), Book.per("s"), planck] as const;
export const vague = [quantity(1, `${s}`), m.point(1, `${s}`), m.parseQuantity("1 s"), m.roundTo(s, "ms"), s.tryTo("h")] as const;
export const arrays = [m.quantityArray([1], "m"), m.quantityArray([1], "degC"), s.as(m.rational)] as const;
export const halves = m.quantityArray([1], "m").as("float16").values;
export const parts = [m.split(s, ["s", "ms"]), m.converter("m", "ft"), m.coefficient("m", "ft"), m.listUnits(), m.countBy(Book, [], () => 1)] as const;
export const arbitraries = [arbitraryQuantity("m"), arbitraryUnit("m")] as const;
export const narrowed = (value: unknown) => (m.isPoint(value) || m.isQuantity(value) ? value : undefined);
export const Service = c.object({ wait: c.quantity("s").positive().default("1 s"), heat: c.point("K"), token: c.string().secret(), hosts: c.array(c.url()).nonEmpty() });
export const derived = [Service.extend({ a: c.port() }), Service.pick("wait"), Service.omit("wait"), Service.partial(), Service.shape, Service.optional()] as const;
export const others = [c.tagged("type", { a: Service }), c.oneOf(c.literal(1), c.date()), c.tuple(c.bigint(), c.hostPort()), c.set(c.uuid()), c.record(c.enum(["a"]))] as const;
export const loaded = [c.load(Service), c.loadOrThrow(Service), c.fromEnv()] as const;

export const rate = <U extends string>(a: Amount<U>) => a.div(s);
export const inverse = <U extends string>(a: Amount<U>) => s.div(a).mul(2);
export const product = <N, A extends string, B extends string>(a: Quantity<N, A>, b: Quantity<N, B>) => a.mul(b).mul(a);
export const powers = <U extends string>(a: Amount<U>) => a.pow(2).mul(a.sqrt());
export const cost = <U extends string>(used: Amount<U>, price: Amount<Per<"USD", U>>) => used.mul(price);
export const middle = <N, U extends string>(a: Quantity<N, U>) => m.clamp(a.add(a).div(2), a, m.mean([a]));
export const rounded = <U extends string>(a: Amount<U>) => [m.roundTo(a, a.unit), m.roundTo(a, a), m.mod(a, a), m.whole(a), m.split(a, [a.unit])] as const;
export const units = <U extends string>(unit: Unit<U>) => [unit.per("s"), unit.pow(2).of(1), m.unit(unit), m.parseQuantity("", unit), m.quantityArray([1], unit)] as const;
export const field = <U extends string>(unit: Unit<U>) => c.object({ limit: c.quantity(unit).positive() });
export const speed = (a: QuantityOf<number, "length">) => a.div(s);
export const bounded = <Q extends QuantityOf<number, "time">>(a: Q) => [a.add(a), m.max([a]), m.positive(a)] as const;
export const angular = <U extends string>(a: Amount<U>) => m.dropAngle(a, "rad");
export const total = <N, U extends string>(a: QuantityArray<N, U>) => a.mul(a).sum();
export const simple = <U extends string>(a: Amount<U>) => m.simplify(a);
export const difference = <U extends string>(a: Point<number, U>) => a.sub(a);
export const made = <V extends number | bigint>(value: V) => quantity(value, "m");
export const typed = <T extends ValueType>(type: T) => [s.as(type), quantity(1, "m", type), c.quantity("s", { as: type })] as const;
export const parsed = <T extends ValueType>(as: T) => m.parseQuantity("", "B", { as });
export const storage = <N, U extends string>(a: QuantityArray<N, U>) => a.values;
export const wrapped = <V extends Iterable<number>>(values: V) => m.quantityArray(values, "m");
export const group = <D extends c.Schema>(inner: D) => c.loadOrThrow(c.object({ inner }));
export const hidden = <V,>(inner: c.Descriptor<V>) => inner.secret();
