import { defineUnit, type QuantityOf, quantity } from "measurand";

declare function take<Wanted>(value: Wanted): void;
type Of<Dimension extends string> = QuantityOf<number, Dimension>;
declare const [speed, force, rate]: [Of<"speed">, Of<"force">, Of<"length/time">];
const m = quantity(1, "m");

take<Of<"speed">>(quantity(1, "mph"));
take<Of<"area">>(m.mul(m));
take<Of<"pressure">>(quantity(1, "psi"));
take<Of<"density">>(quantity(1, "kg/L"));
take<Of<"energy/time">>(quantity(1, "kW"));
take<Of<"speed">>(rate);
take<Of<"length/time">>(speed);
take<Of<"velocity">>(speed);
take<Of<"energy">>(force.mul(m));
speed.add(rate).add(quantity(1, "kn")).mul(force).to("kW");
rate.lt(speed);
take<Of<"speed">>(m); // error: is not assignable to parameter of type 'Of<"speed">'
take<Of<"force">>(speed); // error: is not assignable
speed.to("kg"); // error: cannot convert any unit of speed to kg"
quantity(1, "speed"); // error: unknown unit speed

// A program's own unit of such a name keeps its meaning.
const power = defineUnit("power");
declare const own: Of<"power">;
take<Of<"power">>(power.of(1));
take<Of<"power/time">>(power.of(1).div(quantity(1, "s")));
own.add(power.of(1)).to(power);
take<Of<"W">>(power.of(1)); // error: is not assignable
power.of(1).to("W"); // error: cannot convert power to W

// Once it is declared, the name has no other.
const volume = defineUnit("volume");
declare module "measurand" {
  interface CustomUnits {
    volume: typeof volume;
  }
}
declare const volumes: Of<"volume">;
take<Of<"volume">>(quantity(1, "kvolume"));
take<Of<"volume">>(quantity(1, "L")); // error: is not assignable
volumes.to("L"); // error: cannot convert any unit of volume to L
