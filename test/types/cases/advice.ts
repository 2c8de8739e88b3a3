import { approxEqual, atan2, clamp, converter, defineUnit, mod, point, type Quantity, type QuantityOf, quantity, quantityArray, unit } from "measurand";
import * as c from "measurand/config";

declare function take<Wanted>(value: Wanted): void;
const [m, s] = [quantity(1, "m"), quantity(1, "s")];
const Book = defineUnit("Book");

// A number where a quantity is needed.
m.add(5); // error: a bare number has no unit: write quantity(5, 'm')
s.sub(Math.random()); // error: write quantity(value, 's')
quantity(1n, "B").lt(5n); // error: write quantity(5n, 'B')
point(1, "degC").gt(5); // error: write point(5, 'degC')
point(1, "degC").add(5); // error: write quantity(5, 'delta_degC')
point(1, "degF").sub(5); // error: write quantity(5, 'delta_degF')
quantityArray([1], "m").add(5); // error: write quantity(5, 'm')
quantityArray([1], "degC").sub(5); // error: write quantity(5, 'delta_degC')
clamp(m, m, 10); // error: write quantity(10, 'm')
clamp(point(1, "K"), 0, 10); // error: write point(0, 'K')
mod(s, 60); // error: write quantity(60, 's')
atan2(m, 2); // error: write quantity(2, 'm')
approxEqual(m, 1); // error: write quantity(1, 'm')
export const bare = <U extends string>(a: Quantity<number, U>) => a.add(5); // error: write quantity(5, unit)
m.add("5 m"); // error: this needs a quantity, such as quantity(5, 'm')
point(1, "K").lt(quantity(1, "K")); // error: cannot compare a point with a quantity
c.quantity("ms").default(30); // error: this needs a quantity, or its text with a unit: write '30 ms'

// A near name, where just one fits.
quantity(1, "Kg"); // error: unknown unit Kg: write 'kg'
quantity(1, "KM"); // error: unknown unit KM: write 'km'
quantity(1, "MBs"); // error: unknown unit MBs: write 'MB/s'
quantity(1, "kgs"); // error: unknown unit kgs: write 'kg'
quantity(1, "secnd"); // error: unknown unit secnd: write 'second'
quantity(1, "milisecond"); // error: write 'millisecond'
quantity(1, "Meters"); // error: write 'meters'
quantity(1, "nanosecnd"); // error: write 'nanosecond'
quantity(1, "KM/H"); // error: write 'km/h'
quantity(1, "Mhz"); // error: write 'MHz'
quantity(1, "mbps"); // error: write 'Mbps'
quantity(1, "mhz"); // error: unknown unit mhz">
quantity(1, "Mbs"); // error: write 'Mbit/s'
quantity(1, "Nm"); // error: write 'N*m'
quantity(1, "m/s2"); // error: write 'm/s^2'
quantity(1, "xbs"); // error: unknown unit xbs">
point(1, "degc"); // error: write 'degC'
unit("MB/sek"); // error: unknown unit sek, in MB/sek: write 'MB/sec'
quantity("5 Kg"); // error: write '5 kg'
quantity(1, "B").to("MBs"); // error: unknown unit MBs: write 'MB'
m.to("Kg"); // error: unknown unit Kg">
quantity(1, "xyzzy"); // error: unknown unit xyzzy">
s.to("m"); // error: cannot convert s to m: write 'min'
converter("s", "H"); // error: cannot convert s to H: write 'h'
c.quantity("s").default("5m"); // error: cannot convert m to s: write '5 min'
c.quantity("s").default("2w"); // error: write '2 wk'
c.quantity("s").default("1h30m"); // error: write one number and one unit
c.quantity("B").default("512Mi"); // error: write '512 MiB'
c.quantity("B").default("2g"); // error: write '2 GB'
c.point("degC").default("70F"); // error: write '70 degF'
c.quantity("s").max("30S"); // error: write '30 s'
c.quantity("MB/s").default("30 MB"); // error: cannot convert MB to MB/s: write a unit as in '30 MB/s'
c.quantity("ms").default("30"); // error: write a unit as in '30 ms'
quantity(1, "km/h").to("ft/kg"); // error: cannot convert km/h to ft/kg: write a unit as in 'ft/h'

// What is offered in the place of a refused text never lets that text pass.
quantity(1, "s^24*s"); // error: an exponent may have
quantity(1, "MB/"); // error: a unit is missing
quantity(1, Math.random() ? "MB/s" : "MB/"); // error: a unit is missing
c.quantity("K").default("5 degC"); // error: degC is a scale of points

// The compiler has the first lines of these to itself.
take<Quantity<number, "ms">>(s); // error below: convert it with .to('ms')
take<Quantity<number, "meter/second">>(quantity(1, "km/h")); // error below: convert it with .to('m/s')
take<Quantity<number, "ms">>(m); // error: "~dimension"
take<number>(s); // error: 'Quantity<number, "s">' is not assignable to parameter of type 'number'

// A misspelt unit in a type.
declare const typo: Quantity<number, "sek">;
typo.to("ms"); // error: cannot convert sek to ms: unknown unit sek, unless it is your own
s.add(typo); // error: cannot add sek to s: unknown unit sek
take<Quantity<number, "sek">>(s); // error below: unknown unit sek
take<QuantityOf<number, "time">>(typo); // error below: unknown unit sek
take<QuantityOf<number, "sped">>(s); // error below: unknown unit sped
Book.of(1).add(defineUnit("Author").of(1)); // error: "cannot add Author to Book"
