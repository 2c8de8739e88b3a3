import Decimal from "decimal.js";

// An oracle that shares no code with the library: decimal.js with ample digits, then the engine's own parser.
const Wide = Decimal.clone({ precision: 1200, maxE: 9e15 });

/** The exact decimal expansion of a double. */
export function exactly(value) {
  const view = new DataView(new ArrayBuffer(8));
  view.setFloat64(0, Math.abs(value));
  const bits = view.getBigUint64(0);
  const exponent = Number(bits >> 52n);
  const fraction = bits & (2n ** 52n - 1n);
  const size = new Wide(`${exponent ? fraction + 2n ** 52n : fraction}`).mul(
    new Wide(2).pow(Math.max(exponent, 1) - 1075),
  );
  return value < 0 ? size.neg() : size;
}

/** `value × factor`, where the factor is a text such as `381/1250`. */
export function product(value, factor) {
  const [numerator, denominator = "1"] = factor.split("/");
  return exactly(value).mul(numerator).div(denominator);
}

export const nearestDouble = (value, factor) => Number(product(value, factor).toExponential());

/** The code of the error that a call throws. */
export function codeOf(work) {
  try {
    work();
  } catch (error) {
    return error.code;
  }
  return "no error";
}
