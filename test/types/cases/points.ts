import { type NonNegative, type Point, type Positive, parseQuantity, point, positive, type Quantity, quantity, type Result, type Whole, whole } from "measurand";
import { typeOf } from "./expect.js";

declare function take<Wanted>(value: Wanted): void;
const warm = point(20, "°C");
const step = quantity(1, "K");

typeOf(warm).is<Point<number, "degC">>();
typeOf(warm.sub(point(10, "degF"))).is<Quantity<number, "delta_degC">>();
typeOf(warm.add(step).sub(step).to("K")).is<Point<number, "K">>();
typeOf(point(1n, "s").sub(point(1n, "ms"), "floor")).is<Quantity<bigint, "s">>();
typeOf(parseQuantity("20 °C", "degF")).is<Result<Point<number, "degF">>>();
typeOf(parseQuantity("20 °C", "K", { point: true })).is<Result<Point<number, "K">>>();
warm.lt(point(300, "K"));
warm.add(warm); // error: cannot add a point to a point
step.add(warm); // error: cannot add a point to a quantity
warm.add(quantity(1, "s")); // error: cannot add s to degC
warm.sub(point(1, "s")); // error: cannot subtract s from degC
warm.to("delta_degF"); // error: delta_degF is a difference: a point is in degF
warm.lt(step); // error: is not assignable
warm.mul(2); // error: Property 'mul' does not exist
step.mul(warm); // error: is not assignable
point(1, "delta_degC"); // error: delta_degC is a difference
quantity(1, warm.unit); // error: degC is a scale of points
take<Quantity<number, "K">>(point(1, "K")); // error: 'Point<number, "K">'
take<Point<number, "K">>(warm); // error: is not assignable

// Refinements.
type Seconds = Quantity<number, "s">;
const wait = positive(quantity(1, "s"));
take<Seconds>(wait);
take<NonNegative<Seconds>>(wait);
take<Positive<Seconds> & Whole<Seconds>>(whole(wait));
take<Positive<Seconds>>(quantity(1, "s")); // error: is not assignable
take<Positive<Seconds>>(wait.neg()); // error: is not assignable
take<Whole<Seconds>>(whole(wait).div(2)); // error: 'Quantity<number, "s">' is not assignable
typeOf(wait.add(wait).mul(wait)).is<Quantity<number, "s^2">>();

// What is subtracted may be of either kind, or untyped.
typeOf(point(1, "K").sub(Math.random() ? point(1, "K") : quantity(1, "K"))).is<Point<number, "K"> | Quantity<number, "K">>();
typeOf(point(1, "K").sub(JSON.parse(""))).is<Point<number, "K">>();
