import { ONE, plus, type Ratio, ratioText, times, ZERO } from "./ratio.js";

/**
 * A product of named things, each raised to a rational power. It serves for a unit (`km`, `h^-1`), a
 * dimension (`length`, `time^-1`) and a factor (`0.3048`, `π^-1`). No exponent is zero, no name repeats.
 */
export type Powers = readonly (readonly [name: string, exponent: Ratio])[];

/** `left × right^exponent`. Names keep the order in which they first appear. Mirrors the type `Combine`. */
export function combine(left: Powers, right: Powers, exponent: Ratio = ONE): Powers {
  const product = [...left];
  for (const [name, power] of right) {
    const index = product.findIndex((each) => each[0] === name);
    const sum = plus(product[index]?.[1] ?? ZERO, times(power, exponent));
    if (sum[0]) product[index < 0 ? product.length : index] = [name, sum];
    else if (index >= 0) product.splice(index, 1);
  }
  return product;
}

/** Replaces every name by the product that it stands for. */
export function expand(product: Powers, meaning: (name: string) => Powers): Powers {
  return product.reduce<Powers>((total, [name, exponent]) => combine(total, meaning(name), exponent), []);
}

export function single(name: string): Powers {
  return [[name, ONE]];
}

/** The catalogue's shorthand: `mass length^2 time^-2`, `π/180`. A slash divides by the one name after it. */
export function powers(shorthand: string): Powers {
  return shorthand
    .replaceAll("/", " /")
    .split(" ")
    .reduce<Powers>((total, part) => {
      const [name = "", exponent = 1] = part.replace("/", "").split("^");
      return name === "1"
        ? total
        : combine(total, single(name), [BigInt(part[0] === "/" ? -exponent : exponent), 1n]);
    }, []);
}

/** Equal for two products exactly when they have the same powers, in any order. */
export function identityOf(product: Powers): string {
  return product
    .map(([name, exponent]) => `${name}^${ratioText(exponent)}`)
    .sort()
    .join(" ");
}
