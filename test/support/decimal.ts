import Decimal from "decimal.js";

export const Money = Decimal.clone({ precision: 40 });

export const decimal = {
  name: "decimal",
  is: (value) => Money.isDecimal(value),
  add: (left, right) => left.plus(right),
  sub: (left, right) => left.minus(right),
  mul: (left, right) => left.times(right),
  div: (left, right) => left.div(right),
  toRatio: (value) =>
    value.isFinite() ? value.toFraction().map((part) => BigInt(part.toFixed())) : undefined,
  fromRatio: (numerator, denominator) => new Money(`${numerator}`).div(`${denominator}`),
  toText: (value) => value.toString(),
};
