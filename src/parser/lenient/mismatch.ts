import { dimensionOf, type ScaleData } from "../../units/algebra.js";
import { nameOfDimension } from "../../units/dimensions.js";
import { fail, quote } from "../../units/errors.js";
import { findAtom } from "../../units/names.js";
import type { Powers } from "../../units/powers.js";
import { deltas } from "../../units/prefixes.js";
import { print, printScale } from "../grammar/print.js";
import { counted } from "./counted.js";
import { inFull } from "./doubt.js";
import { type Expectation, expectedBase, fits } from "./expectation.js";
import { mended, offered, working } from "./fixes.js";
import { suggestions } from "./suggest.js";

function describe(dimension: Powers, article: string = ""): string {
  const name = nameOfDimension(dimension);
  if (name) return `${/^[aei]/.test(name) ? "an" : "a"} ${name}`;
  return dimension.length > 0 ? article + print(dimension) : "a plain number";
}

/** A value that would be accepted, with these digits. */
export function example(digits: string, { scale }: Expectation): string {
  const unit = scale ? printScale(scale) : "s";
  return quote(unit === "1" ? digits : `${digits} ${unit}`);
}

/** The end of a sentence on what is needed. The number is only shown with a unit that was probably meant. */
function suchAs(written: string, spellings: readonly string[], expectation: Expectation): string {
  if (spellings.length > 0) return `, such as ${offered(expectation, written, spellings)}`;
  // Kubernetes would refuse `MiB`.
  const inManifest = mended(expectation, written, "Mi").replace(" M", "M");
  if (
    expectation.dialect === "kubernetes" &&
    expectedBase(expectation) === "information" &&
    expectation.loads?.(inManifest)
  )
    return `, such as ${quote(inManifest)}`;
  return expectation.scale?.terms.length ? `, in a unit such as ${printScale(expectation.scale)}` : "";
}

/** Refuses another dimension. The message goes on from the quoted text. */
export function checkDimension(written: string, scale: ScaleData, expectation: Expectation): void {
  if (fits(scale.terms, expectation)) return;
  const dimension = dimensionOf(scale.terms);
  // Few know a siemens by its dimension, least of all someone who meant seconds.
  const atom = findAtom(print(scale.terms));
  const named = atom && dimension.length > 1 ? `in ${inFull(atom)}, ` : "";
  const below = /\/.*/.exec(print(expectation.scale?.terms ?? []))?.[0] ?? "/s";
  const recased = /[ */^]/.test(written) ? [] : suggestions(written, expectation.dimension, 0, expectation);
  const base = /^[a-z]+$/i.test(written) && counted(expectation);
  // `100 MB` may lack its `/s`, and `200K` its `token`.
  const completed = [written + below, ...(base ? [`${written} ${base}`] : [])];
  const fixes = recased.length > 0 ? recased : working(expectation, written, completed);
  fail(
    "unit-mismatch",
    `is ${named}${describe(dimension, "an amount of ")}, but this needs ${describe(expectation.dimension ?? [])}${suchAs(written, fixes, expectation)}`,
  );
}

/** Refuses a point where a difference is needed, and the reverse. */
export function checkKind(
  written: string,
  scale: ScaleData,
  marked: boolean,
  expectation: Expectation,
): void {
  const unit = print(scale.terms);
  const unmarked = { ...expectation, text: expectation.text?.replace(/^at /, "") };
  if (expectation.point === false && (marked || scale.zero)) {
    const other = expectation.scale ? "" : "; to read a point, name the scale to read it on";
    const fix = suchAs(written, working(unmarked, written, [unit]), unmarked);
    fail("unit-mismatch", `is a point on a scale, but this needs a difference${fix}${other}`);
  }
  if ((expectation.point || marked) && !scale.zero && unit.includes(deltas[0])) {
    const fix = suchAs(written, working(unmarked, written, [unit.replace(deltas[0], "")]), unmarked);
    fail("unit-mismatch", `is a difference, but this needs a point on a scale${fix}`);
  }
}
