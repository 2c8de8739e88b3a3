const replacements: readonly (readonly [RegExp, string])[] = [
  [/[\u200b\u2060\ufeff\u200e\u200f\u00ad]/g, ""],
  [/\s+/g, " "],
  [/[\u2010-\u2013\u2212]/g, "-"],
  [/[º˚]/g, "°"],
  [/[∕⁄]/g, "/"],
  [/\*\*/g, "^"],
  [/[×⋅∙•]/g, "*"],
  [/∆/g, "Δ"],
  [/ℓ/g, "L"],
];

/** Gives plain characters for those that word processors, web pages and keyboards put in their place. */
export function plainCharacters(text: string): string {
  if (!/[^ -~]| {2}|\*\*/.test(text)) return text.trim();
  // Compatibility folding as a whole would turn 10² into 102, so it is kept to the signs for kelvin and
  // ångström, the full-width forms, and the squared units of East Asian text, whose powers stay powers.
  const folded = text
    .replace(/[\u212a\u212b\uff01-\uff5e]/g, (character) => character.normalize("NFKC"))
    .replace(/[\u3380-\u33df]/g, (character) => character.normalize("NFKC").replace(/\d/, "^$&"))
    // `½` is a fraction and never a rate, so it always gets a whole part.
    .replace(/(\d ?)?([¼-¾⅐-⅞])/g, (_, whole = "0", fraction) => `${whole} ${fraction.normalize("NFKC")}`);
  return replacements.reduce((plain, [pattern, by]) => plain.replace(pattern, by), folded).trim();
}
