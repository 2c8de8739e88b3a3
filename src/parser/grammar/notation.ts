import { atomOf, type ScaleData } from "../../units/algebra.js";
import { deltas, prefixes } from "../../units/prefixes.js";
import { ratioText } from "../../units/ratio.js";
import { caret, print } from "./print.js";
import { superscripts } from "./unit.js";

/** How a unit is shown. Every choice reads back as the same unit. */
export interface UnitStyle {
  readonly long?: boolean | undefined;
  readonly plural?: boolean | undefined;
  readonly charset?: "ascii" | "unicode" | undefined;
}

function spell(symbol: string, onScale: boolean, { long, plural, charset }: UnitStyle): string {
  const { definition, prefix, delta } = atomOf(symbol);
  const unicode = charset === "unicode";
  const mark = delta && !onScale ? deltas[unicode && !long ? 1 : 0] : "";
  if (long) return mark + (prefix ? prefixes[prefix][0] : "") + definition.names[plural ? 1 : 0];
  const shown = (unicode && definition.symbols.find((each) => /[^ -~]/.test(each))) || definition.symbols[0];
  return mark + (prefix === "µ" && charset === "ascii" ? "u" : (prefix ?? "")) + shown;
}

export function printStyled({ terms, zero }: ScaleData, style: UnitStyle): string {
  const unicode = style.charset === "unicode";
  return print(terms, {
    times: unicode ? "·" : "*",
    power(symbol, exponent, last) {
      const name = spell(symbol, zero !== undefined, { ...style, plural: style.plural && last });
      if (!unicode || exponent[1] > 1n || exponent[0] === 1n) return caret(name, exponent);
      return name + ratioText(exponent).replace(/\d/g, (digit) => superscripts.charAt(+digit));
    },
  });
}
