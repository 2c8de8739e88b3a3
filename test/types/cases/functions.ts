import fc from "fast-check";
import { approxEqual, atan2, clamp, coefficient, converter, countBy, defineUnit, dropAngle, type Float16, type Float32, format, fromDate, max, mean, min, mod, type Point, type PointArray, point, type Quantity, type QuantityArray, quantity, quantityArray, type Rational, rational, roundTo, simplify, sin, split, sum, toDate, toDuration, type Whole } from "measurand";
import { planck, speedOfLight } from "measurand/constants";
import { arbitraryQuantity, arbitraryUnit } from "measurand/testing";
import { typeOf } from "./expect.js";

const [m, ft, s] = [quantity(1, "m"), quantity(1, "ft"), quantity(1, "s")];
declare const lengths: Quantity<number, "m">[];
declare const sizes: Quantity<bigint, "B">[];

typeOf(sum(lengths, "km")).is<Quantity<number, "km">>();
typeOf(sum([], "km")).is<Quantity<number, "km">>();
typeOf(sum([m, m])).is<Quantity<number, "m">>();
typeOf(sum([m, ft], "m")).is<Quantity<number, "m">>();
typeOf(sum(sizes, "B", "bigint")).is<Quantity<bigint, "B">>();
typeOf(mean(lengths)).is<Quantity<number, "m">>();
typeOf(min(lengths)).is<Quantity<number, "m">>();
max([m, ft]).in("m");
sum([m, ft]).in("m");
sum(lengths, "s"); // error: cannot convert m to s
sum([m, s], "m"); // error: cannot convert s to m
sum(sizes, "B"); // error: is not assignable
sum(lengths); // error: this may be empty, so name the unit
mean([m, s]); // error: this is one of several units
min([m, s]); // error: this is one of several units
export function all<U extends string>(items: Quantity<number, U>[]): Quantity<number, U>[] {
  return [mean(items), min(items), sum([mean(items), max(items)]), sum(items, mean(items).unit), min(items).to(max(items).unit)];
}

typeOf(clamp(m, ft, quantity(1, "km"))).is<Quantity<number, "m">>();
typeOf(clamp(point(1, "degC"), point(0, "K"), point(9, "K"))).is<Point<number, "degC">>();
clamp(m, s, m); // error: cannot compare m with s
approxEqual(m, ft, quantity(1, "mm"));
approxEqual(m, ft, 0.1);
approxEqual(point(1, "h"), point(1, "s"), s);
approxEqual(point(1, "h"), point(1, "s"), m); // error: cannot compare h with m
approxEqual(point(1, "h"), point(1, "s")); // error: Expected 3 arguments
approxEqual(m, s); // error: cannot compare m with s
approxEqual(m, m, s); // error: cannot compare m with s
typeOf(roundTo(m, "ft")).is<Whole<Quantity<number, "ft">>>();
typeOf(split(m, ["ft", "inch"])).is<[Quantity<number, "ft">, Quantity<number, "in">]>();
split(m, ["ft", "s"]); // error: cannot convert m to s
format(s, { split: ["h", "min"], digits: 3 });
format(point(1, "degC"), { charset: "unicode" });
format(m, { split: ["h"] }); // error: cannot convert m to h
typeOf(simplify(quantity(1, "MB*h/s"))).is<Quantity<number, "MB">>();
typeOf(simplify(quantity(1, "km*m/(s*h)"))).is<Quantity<number, "km^2/s^2">>();

sin(quantity(1, "deg"));
sin(m); // error: is not assignable
atan2(m, s); // error: cannot compare m with s
dropAngle(quantity(60, "rpm"), "rev").to("Hz");
coefficient("m", "s"); // error: cannot convert m to s
converter("degC", "degF");
converter("km", "h"); // error: cannot convert km to h
toDate(point(1n, "s"));
toDate(s); // error: Point
toDate(point(1, "K")); // error: is not assignable
toDuration(m); // error: is not assignable
typeOf(fromDate(new Date()).sub(point(0, "s"))).is<Quantity<number, "ms">>();
planck.mul(speedOfLight).div(quantity(500, "nm")).to("eV");

const Book = defineUnit("Book").counts<{ title: string }>();
typeOf(countBy(Book, [{ title: "", year: 1 }], (book) => book.year)).is<Map<number, Quantity<number, "Book">>>();
countBy(Book, [{ name: "" }], () => 1); // error: title

const metres = quantityArray([1, 2], "m");
const seconds = quantityArray(new Float32Array(2), "s");
typeOf(seconds).is<QuantityArray<Float32, "s">>();
typeOf(metres.div(seconds).mul(2).to("km/h")).is<QuantityArray<number, "km/h">>();
typeOf(metres.add(ft).mul(m).sum()).is<Quantity<number, "m^2">>();
typeOf(metres.as("float16").at(0)).is<Quantity<Float16, "m"> | undefined>();
typeOf(seconds.in("h")).is<Float32Array>();
metres.add(seconds); // error: cannot add s to m
metres.to("s"); // error: cannot convert m to s

fc.property(arbitraryQuantity("m"), arbitraryUnit("m"), (length, unit) => length.to(unit).in("ft") >= 0);

typeOf(roundTo(quantity(37, "min"), quantity(1, "h"), "ceil")).is<Quantity<number, "h">>();
typeOf(roundTo(point(20.4, "degC"), "degF")).is<Point<number, "degF">>();
typeOf(roundTo(point(20.4, "degC"), quantity(0.5, "K"))).is<Point<number, "degC">>();
typeOf(mean([point(1, "degC")])).is<Point<number, "degC">>();
typeOf(mod(quantity(100, "min"), quantity(1, "h"))).is<Quantity<number, "min">>();
typeOf(simplify(quantity(1, "MB*%"), { numbers: true })).is<Quantity<number, "MB">>();
typeOf(quantityArray([1], "degC").sub(point(1, "K"))).is<QuantityArray<number, "delta_degC">>();
typeOf(quantityArray([1], "s", { point: true }).add(quantity(1, "h"))).is<PointArray<number, "s">>();
typeOf(s.as(rational).div(3)).is<Quantity<Rational, "s">>();
roundTo(m, s); // error: cannot compare m with s
roundTo(m, 5); // error: round to a unit, or to a step
mod(m, s); // error: cannot compare m with s
mean([point(1, "K"), quantity(1, "K")]); // error: cannot mix points and quantities
quantityArray([1], "degC").sum(); // error: does not exist
