import { defineUnit, type Per, type Pow, type Quantity, type QuantityOf, quantity, sum, type Times, type Unit } from "measurand";
import { typeOf } from "./expect.js";

type Amount<U extends string> = Quantity<number, U>;
const USD = defineUnit("USD");
const [m, h] = [quantity(1, "m"), quantity(1, "h")];

// Equal type parameters cancel where the result is converted.
function cost<U extends string>(used: Amount<U>, price: Amount<Per<"USD", U>>): Amount<"USD"> {
  price.mul(used).to(USD);
  used.mul(price).div(h).to("kUSD/d");
  sum([used.mul(price)], "USD");
  USD.of(1).add(used.mul(price)).gt(price.mul(used));
  m.add(used.mul(price)); // error: cannot add USD to m
  used.mul(price).to("s"); // error: cannot convert USD to s
  used.div(price).to("USD"); // error: this unit is generic, and does not cancel
  used.mul(used).mul(price).to("USD"); // error: this unit is generic, and does not cancel
  used.to("m"); // error: this unit is generic, and does not cancel
  return used.mul(price).to("USD");
}
function share<U extends string>(part: Amount<U>, all: Amount<U>): number {
  // `U` may be a union such as "km" | "mi", so only a conversion gives a plain number.
  const _ratio: Amount<"1"> = part.div(all); // error: is not assignable
  part.mul(all).in("1"); // error: this unit is generic, and does not cancel
  part.div(all).in("m"); // error: cannot convert 1 to m
  part.div(all).lt(quantity(50, "%"));
  return part.div(all).in("%");
}
function eta<N, U extends string>(left: Quantity<N, U>, rate: Quantity<N, Per<U, "s">>): Quantity<N, "min"> {
  return left.div(rate).to("min");
}
function total<U extends string>(rate: Amount<Per<U, "s">>, unit: Unit<U>): Amount<U> {
  rate.to(unit); // error: cannot convert 1/s to 1
  return rate.mul(h).to(unit);
}
function two<A extends string, B extends string>(a: Amount<A>, b: Amount<B>): Amount<A> {
  a.div(b).in("1"); // error: this unit is generic, and does not cancel
  a.to(b.unit); // error: this unit is generic, and does not cancel
  m.to(b.unit); // error: this unit is generic, and does not cancel
  return a.mul(b).div(b).to(a.unit);
}
function hypotenuse<U extends string>(a: Amount<U>, b: Amount<U>): Amount<U> {
  a.sqrt().to(a.unit); // error: this unit is generic, and does not cancel
  a.div(b).sqrt().to(a.unit); // error: this unit is generic, and does not cancel
  a.pow(3).div(b).to(a.unit); // error: this unit is generic, and does not cancel
  a.pow(3).mul(b.pow(-2)).to(a.unit);
  return a.mul(a).add(b.pow(2)).sqrt().to(a.unit);
}
export const unlike = <U extends "m" | "s">(a: Amount<U>) => a.add(a); // error: is not assignable
hypotenuse(m, m);
typeOf(cost(m, USD.of(1).div(m))).is<Amount<"USD">>();
typeOf(eta(m, quantity(1, "m/s"))).is<Amount<"min">>();
typeOf(two(total(quantity(1, "m/s"), m.unit), h)).is<Amount<"m">>();
share(h, h);

// Until it is converted, a generic product keeps its exact unit.
const ratio = <U extends string>(a: Amount<U>): Amount<Per<U, U>> => a.div(a);
const bill = <U extends string>(used: Amount<U>, price: Amount<Per<"USD", U>>) => used.mul(price);
const area = <U extends "m" | "km">(a: Amount<U>): Amount<Times<Times<Pow<U, 2>, "s">, U>> => a.pow(2).mul(quantity(1, "s")).mul(a).mul(2);
typeOf(ratio(m)).is<Amount<"1">>();
typeOf(bill(m, USD.of(1).div(m))).is<Amount<"USD">>();
typeOf(area(m)).is<Amount<"m^3*s">>();
export const later = <Q extends QuantityOf<number, "time">>(a: Q) => a.add(a).to("s").lt(a);

// Type arguments may be given.
quantity<number, "km">(1, "km").to<number, "km", "m">("m").add<number, "m">(m).lt<number, "m", number, "m">(m);
typeOf(m.mul<number, "m", number, "h">(h)).is<Amount<"m*h">>();
quantity<"5 km">("5 km");
quantity<number, "km">(1, "s"); // error: is not assignable
quantity<number, "kmm">(1, "km"); // error: unknown unit kmm

// A generic text could be any text, so it is no unit.
export const unchecked = <U extends "m" | "km">(text: U) => m.to(text); // error: is not assignable
export const anyValue = <V extends number | bigint>(value: V) => quantity(value, "m");
typeOf(anyValue(Math.random() ? 1 : 1n)).is<Quantity<number | bigint, "m">>();
export const halved = <U extends string>(a: Amount<U>): Amount<Times<U, "h">> => a.mul(h).div(2);
typeOf({} as Times<"meter^2", "second">).is<"m^2*s">();
