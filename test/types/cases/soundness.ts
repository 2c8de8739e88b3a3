// biome-ignore-all lint/suspicious/noExplicitAny: `any` is what these cases are about.
import { type DynamicQuantity, type Per, type Pow, parseQuantity, type Quantity, type QuantityOf, quantity, type Result, type Times, type Unit } from "measurand";
import { typeOf } from "./expect.js";

const m = quantity(1, "m");
const s = quantity(1, "s");
declare function take<Wanted>(value: Wanted): void;

// A unit known at run time.
declare const text: string;
const dynamic = quantity(1, text);
typeOf(dynamic).is<DynamicQuantity>();
typeOf(quantity(text)).is<DynamicQuantity>();
typeOf(m.to(text)).is<DynamicQuantity>();
typeOf(m.mul(dynamic)).is<DynamicQuantity>();
typeOf(dynamic.add(m).div(s).pow(Math.random())).is<DynamicQuantity>();
typeOf(dynamic.to("m")).is<Quantity<number, "m">>();
typeOf(dynamic.tryTo("m")).is<Result<Quantity<number, "m">>>();
typeOf(parseQuantity(text, text)).is<Result<DynamicQuantity>>();
typeOf(parseQuantity(text, "B", { as: "bigint" })).is<Result<Quantity<bigint, "B">>>();
typeOf(quantity(1, `k${text}` as const)).is<DynamicQuantity>();
take<DynamicQuantity>(m);
take<DynamicQuantity<unknown>>(quantity(1n, "m"));
take<Quantity<number, "m">>(dynamic); // error: 'Quantity<number, "any unit">' is not assignable
m.add(dynamic); // error: this unit is known at run time only
dynamic.to("mtr"); // error: unknown unit mtr
parseQuantity(text, "mtr"); // error: unknown unit mtr

// string, any and never.
declare const [wide, anyUnit, noUnit]: [Quantity<number, string>, Quantity<number, any>, Quantity<number, never>];
take<Quantity<number, string>>(m); // error: is not assignable
take<Quantity<number, any>>(m); // error: is not assignable
take<Quantity<number, never>>(m); // error: is not assignable
take<Quantity<number, "m">>(wide); // error: is not assignable
take<Quantity<number, "m">>(anyUnit); // error: is not assignable
take<Quantity<number, "m">>(noUnit); // error: is not assignable
m.add(wide); // error: this unit is not known to the compiler
m.add(anyUnit); // error: is not assignable
m.add(noUnit); // error: this unit is not known to the compiler
wide.to("m"); // error: this unit is not known to the compiler
typeOf(quantity(1, text as any)).is<DynamicQuantity>();
typeOf(quantity(text as any, "m")).is<Quantity<number, "m">>();
typeOf(m.mul(anyUnit)).is<DynamicQuantity>();
take<Quantity<number, "m">>(quantity(1, text as never)); // error: is not assignable
take<Quantity<number, "m">>(m.mul(s as any)); // error: is not assignable

// Unions.
declare const [length, either]: ["km" | "mi", "m" | "s"];
const far = quantity(1, length);
far.add(m).add(far).to("ft");
[m, quantity(1, "ft")].map((each) => each.in("km"));
take<QuantityOf<number, "length">>(far);
take<Quantity<number, "km">>(far); // error: is not assignable
take<Quantity<number, "m" | "s">>(m); // error: is not assignable
take<Quantity<number, "km*mi">>(far); // error: is not assignable
quantity(1, either); // error: this is one of several units that measure different things
m.to(either); // error: cannot convert m to s
const mixed = Math.random() ? m : s;
mixed.in("m"); // error: cannot convert s to m
m.add(mixed); // error: cannot add s to m
mixed.add(mixed); // error: this is one of several units
mixed.neg().add(mixed.neg()); // error: this is one of several units
m.mul(Math.random() ? s : 2); // error: is not assignable

// Any unit.
function midpoint<N, U extends string>(a: Quantity<N, U>, b: Quantity<N, U>): Quantity<N, U> {
  return a.lt(b) ? a.add(b).div(2) : a.sub(b).abs().mul(0.5).add(b);
}
function rate<A extends string, B extends string>(a: Quantity<number, A>, b: Quantity<number, B>): Quantity<number, Per<A, B>> {
  a.add(b); // error: this unit is generic
  a.add(m); // error: this unit is generic
  a.to("m"); // error: this unit is generic
  return a.div(b);
}
function work<U extends string>(a: Quantity<number, U>): Quantity<number, Times<Pow<U, 2>, "s">> {
  take<DynamicQuantity>(a);
  return a.pow(2).mul(s);
}
function zero<U extends string>(unit: Unit<U>): Quantity<number, U> {
  return quantity(0, unit).add(unit.of(0));
}
typeOf(midpoint(m, m)).is<Quantity<number, "m">>();
typeOf(rate(m, s)).is<Quantity<number, "m/s">>();
typeOf(work(m)).is<Quantity<number, "m^2*s">>();
typeOf(zero(m.unit)).is<Quantity<number, "m">>();
midpoint(m, s); // error: is not assignable

// Any unit of one dimension.
function millis(time: QuantityOf<number, "time">): number {
  time.add(m); // error: cannot add m to any unit of time
  take<Quantity<number, "s">>(time); // error: is not assignable
  take<QuantityOf<number, "length/time">>(m.div(time));
  take<Quantity<number, "m/s">>(m.div(time)); // error: is not assignable
  return s.add(time.mul(2)).in("ms");
}
function longer<Q extends QuantityOf<number, "time">>(a: Q, b: Q): Q {
  return a.gt(b) ? a : b;
}
millis(quantity(1, "h"));
millis(quantity(1, "1/Hz"));
millis(m); // error: 'Quantity<number, "m">' is not assignable to parameter of type 'QuantityOf<number, "time">'
millis(dynamic); // error: is not assignable
typeOf(longer(s, s)).is<Quantity<number, "s">>();
take<QuantityOf<number, "W">>(quantity(1, "hp"));
take<QuantityOf<number, "information/time">>(quantity(1, "Mbps"));

// An option that may be absent cannot promise its type.
declare const perhapsBig: { as?: "bigint" };
declare const perhapsPoint: { point?: true };
parseQuantity(text, "B", perhapsBig); // error: is not assignable to parameter
parseQuantity(text, "K", perhapsPoint); // error: is not assignable to parameter
declare const big: import("measurand").ParseOptions<"bigint", false>;
typeOf(parseQuantity(text, "B", big)).is<Result<Quantity<bigint, "B">>>();
export const readAs = <Type extends import("measurand").ValueType>(as: Type) => parseQuantity(text, "B", { as }).ok;
