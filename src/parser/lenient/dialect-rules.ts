import { ownUnits } from "../../units/definitions.js";
import { type Prefix, prefixes, prefixVariants } from "../../units/prefixes.js";
import { type Expectation, expectedBase, expectedPower } from "./expectation.js";

function binaryBytes(letter: string | undefined): string {
  return letter ? `${letter.toUpperCase()}iB` : "B";
}

/** What Kubernetes counts where no unit is written: bytes, a domain unit, or plain numbers. */
function counted(expectation: Expectation): string | undefined {
  if (expectation.dimension?.length === 0) return "1";
  const base = expectedBase(expectation);
  if (base === "information") return "B";
  return base && ownUnits()?.has(base) ? base : undefined;
}

function kubernetesSuffix(suffix: string, expectation: Expectation): string | undefined {
  const unit = counted(expectation) ?? (expectedPower(expectation, "information") === "1" ? "B" : undefined);
  if (!unit || !/^(?:[numkMGTPE]|[KMGTPE]i)$/.test(suffix)) return undefined;
  const prefix = suffix === "u" ? prefixVariants.u : (suffix as Prefix);
  return `${prefixes[prefix][0]}*${unit}`;
}

/** The unit that the chosen dialect means by the name right after the number, if it defines that name. */
export function dialectSuffix(name: string, expectation: Expectation): string | undefined {
  const { suffixes, dimension } = expectation;
  if (suffixes === "kubernetes") return kubernetesSuffix(name, expectation);
  if (!suffixes || (dimension && expectedPower(expectation, "information") !== "1")) return undefined;
  const rate = suffixes === "binary" && /^([kKMGTPEZY])Bps$/.exec(name);
  if (rate) return `${binaryBytes(rate[1])}/s`;
  const pattern = suffixes === "hocon" ? /^(?:([kmgtpezy])|b)$/i : /^(?:([kmgtpezy])i?b?|b)$/i;
  const match = pattern.exec(name);
  // With nothing expected, a lone letter may as well be metres or minutes.
  return match && (dimension || name.length > 1) ? binaryBytes(match[1]) : undefined;
}

/** The unit that the chosen dialect gives a bare number, if it gives one. */
export function dialectBare(expectation: Expectation): string | undefined {
  const base = expectedBase(expectation);
  // Whether 80 is 80 % or 8000 % is as open in a manifest as elsewhere.
  if (expectation.dimension?.length === 0) return undefined;
  if (expectation.dialect === "kubernetes") return counted(expectation);
  if (expectation.dialect && base === "information") return "B";
  return expectation.dialect === "hocon" && base === "time" ? "ms" : undefined;
}
