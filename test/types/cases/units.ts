import { type Float16, type Float32, type Numeric, type Quantity, quantity, type Unit, unit } from "measurand";
import { typeOf } from "./expect.js";

const m = quantity(1, "m");
const s = quantity(1, "s");
const mb = quantity(1, "MB");
declare function take<Wanted>(value: Wanted): void;

// Spellings of one unit are one type; units of one dimension are not.
typeOf(quantity(1, "meter/second")).is<Quantity<number, "m/s">>();
typeOf(quantity(1, "m*s^-1")).is<Quantity<number, "m/s">>();
typeOf(quantity(1, "N m")).is<Quantity<number, "N*m">>();
typeOf(quantity(1, "kg·m²/s⁻¹")).is<Quantity<number, "kg*m^2*s">>();
typeOf(quantity(1, "kilometres")).is<Quantity<number, "km">>();
typeOf(quantity(1, "KB")).is<Quantity<number, "kB">>();
typeOf(quantity(1, "Gb")).is<Quantity<number, "Gbit">>();
typeOf(quantity(1, "us")).is<Quantity<number, "µs">>();
typeOf(quantity(1, "J/(g*degC)")).is<Quantity<number, "J/(g*delta_degC)">>();
take<Quantity<number, "meter/second">>(m.div(s));
take<Quantity<number, "kg*m">>(quantity(1, "m*kg"));
take<Unit<"kg*m">>(unit("m*kg"));
take<Unit<"m">>(unit("s")); // error: is not assignable to parameter of type 'Unit<"m"
take<Quantity<number, "kB">>(mb); // error: 'Quantity<number, "MB">' is not assignable to parameter of type 'Quantity<number, "kB">'
take<Quantity<number, "m">>(m.div(s)); // error: 'Quantity<number, "m/s">' is not assignable
take<Quantity<number, "m/s">>(m); // error: 'Quantity<number, "m">' is not assignable
take<Quantity<number, "m^2">>(m); // error: 'Quantity<number, "m">' is not assignable
take<Quantity<number, "m//s">>(m.div(m)); // error: 'Quantity<number, "1">' is not assignable
take<Quantity<number, "m">>({ value: 1, unit: m.unit }); // error: 'Quantity<number, "m">'

// Typos and grammar.
quantity(1, "MB/sek"); // error: unknown unit sek
quantity(1, "pinch"); // error: unknown unit pinch
quantity(1, "foo/foo"); // error: unknown unit foo
quantity(1, "kg/m s"); // error: a space after / is ambiguous
quantity(1, "(m/s"); // error: the parentheses do not match
quantity(1, "m/"); // error: a unit is missing
quantity(1, ""); // error: a unit is missing
quantity(1, "m^0.5"); // error: an exponent must look like
quantity(20, "degC"); // error: degC is a scale of points: use point(value, 'degC'), or delta_degC
quantity("20 °C"); // error: degC is a scale of points
quantity("100 MB/z"); // error: unknown unit z
quantity("fast"); // error: a quantity is a number and a unit
typeOf(quantity("1.5e3ms")).is<Quantity<number, "ms">>();
typeOf(quantity("100/s")).is<Quantity<number, "1/s">>();
typeOf(quantity("2eV")).is<Quantity<number, "eV">>();

// Operations.
typeOf(mb.add(quantity(1, "KiB"))).is<Quantity<number, "MB">>();
typeOf(m.mul(2).div(3).neg().abs()).is<Quantity<number, "m">>();
typeOf(mb.in("bit")).is<number>();
m.add(s); // error: cannot add s to m
m.sub(s); // error: cannot subtract s from m
m.lt(s); // error: cannot compare m with s
m.equals(s); // error: cannot compare m with s
m.to("s"); // error: cannot convert m to s
m.in("kg"); // error: cannot convert m to kg
m.add(1); // error: 'number' is not assignable
m.mul("2"); // error: is not assignable
quantity(60, "rpm").to("rev/s").to("rad/s");
quantity(60, "rpm").to("Hz"); // error: cannot convert rpm to Hz
quantity(1, "K").to("degC"); // error: degC is a scale of points

// Exponents.
typeOf(m.pow(2)).is<Quantity<number, "m^2">>();
typeOf(m.pow(2).sqrt()).is<Quantity<number, "m">>();
typeOf(m.pow(0)).is<Quantity<number, "1">>();
typeOf(m.pow("-2/6")).is<Quantity<number, "1/m^(1/3)">>();
typeOf(quantity(1, "V").div(quantity(1, "Hz").sqrt())).is<Quantity<number, "V/Hz^(1/2)">>();
typeOf(m.pow("1/2").mul(m.pow("1/3"))).is<Quantity<number, "m^(5/6)">>();
quantity(1, "V/Hz^(1/2)").to("mV*s^(1/2)");
quantity(1, "F^24").to("mF^24");
quantity(1, "m^25"); // error: an exponent may have a numerator and a denominator up to 24
m.pow(25); // error: an exponent may have a numerator and a denominator up to 24
m.pow(24).mul(m); // error: an exponent may have a numerator and a denominator up to 24
m.pow(-24).div(m); // error: an exponent may have a numerator and a denominator up to 24
m.pow(20).pow(20); // error: an exponent may have a numerator and a denominator up to 24
m.pow("1/16").sqrt(); // error: an exponent may have a numerator and a denominator up to 24
m.pow(0.5); // error: a power is a whole number, or a fraction in quotes
m.pow(Math.random()); // error: a power is a whole number, or a fraction in quotes

// Value types.
const big = quantity(1n, "m");
const [single, half] = [m.as("float32"), quantity(1, "m", "float16")];
declare const fraction: Numeric<{ top: bigint; bottom: bigint }>;
typeOf(big.mul(2n).div(3, "floor")).is<Quantity<bigint, "m">>();
typeOf(half).is<Quantity<Float16, "m">>();
typeOf(single.mul(2)).is<Quantity<Float32, "m">>();
typeOf(single.add(m)).is<Quantity<number, "m">>();
typeOf(half.mul(single)).is<Quantity<Float32, "m^2">>();
typeOf(m.as(fraction).mul(2).value).is<{ top: bigint; bottom: bigint }>();
big.add(m); // error: cannot mix bigint and number values: convert one with .as()
m.mul(big); // error: cannot mix number and bigint values
m.as(fraction).lt(m); // error: cannot mix custom and number values
m.mul(2n); // error: is not assignable
take<Quantity<number, "m">>(single); // error: 'Quantity<Float32, "m">' is not assignable
take<Quantity<Float32, "m">>(m); // error: 'Quantity<number, "m">' is not assignable
