import { isStoredQuantity } from "../formats/printing.js";
import type { Field } from "../spec/spec.js";
import { canonical, wordsOf } from "../tree/key-names.js";
import { madeText } from "../tree/made.js";
import { isScalar, membersOf, type Node, type ScalarNode } from "../tree/nodes.js";

const capital = (word: string): string => word.charAt(0).toUpperCase() + word.slice(1);

/** The ways to spell a name of several words, each with what its keys look like. The first is the program's own. */
const SPELLINGS: readonly (readonly [RegExp, (words: string[]) => string])[] = [
  [/^[a-z][a-zA-Z\d]*$/, ([first = "", ...rest]) => first + rest.map(capital).join("")],
  [/^[a-z][a-z\d-]*$/, (words) => words.join("-")],
  [/^[a-z][a-z\d_]*$/, (words) => words.join("_")],
  [/^[A-Z][A-Z\d_]+$/, (words) => words.join("_").toUpperCase()],
  [/^[A-Z][a-z][a-zA-Z\d]*$/, (words) => words.map(capital).join("")],
];

function votesOf(keys: Iterable<string>, votes = SPELLINGS.map(() => 0)): number[] {
  for (const key of keys) {
    for (const part of key.split(/[.[]/))
      for (const [at, [looks]] of SPELLINGS.entries()) if (looks.test(part)) (votes[at] as number)++;
  }
  return votes;
}

/** The habits of a document, which what is added to it follows. */
export class Habits {
  /** More of its quantities are pairs than texts. */
  readonly hasPairs: boolean;
  /** What most of its quantities have between the number and the unit, if it has any. */
  readonly gap: string | undefined;
  /** Its flat keys write an index as `[0]`. */
  readonly hasBrackets: boolean;
  readonly isLowerCase: boolean;
  readonly #votes = votesOf([]);
  /** The votes of keys that are commented out, which is all that a sample file may have. */
  readonly #commented: number[];
  readonly #nearby = new Map<object, number[]>();

  constructor(tree: Node, text: string) {
    this.#commented = votesOf(text.match(/(?<=[#;] ?)[a-z\d]{1,40}(?:[-_][a-z\d]{1,40}){1,9}(?= ?=)/g) ?? []);
    const counts = { pairs: 0, spaced: 0, joined: 0, brackets: 0, upper: 0, lower: 0 };
    const visit = (node: Node): void => {
      if (isScalar(node)) {
        const gap = /^-?[\d.]{1,30}( ?)[\p{L}%°][\p{L}\d/]{0,20}$/u.exec(node.text)?.[1];
        if (gap !== undefined && node.kind === "string") counts[gap ? "spaced" : "joined"]++;
        return;
      }
      if (isStoredQuantity(node)) counts.pairs++;
      for (const [key, child] of membersOf(node)) {
        if (typeof key === "string") {
          votesOf([key], this.#votes);
          if (/\[\d+\]/.test(key)) counts.brackets++;
          counts[/[A-Z]/.test(key) ? "upper" : "lower"]++;
        }
        visit(child);
      }
    };
    visit(tree);
    const texts = counts.spaced + counts.joined;
    this.hasPairs = counts.pairs > texts;
    this.gap = texts === 0 ? undefined : counts.joined > counts.spaced ? "" : " ";
    this.hasBrackets = counts.brackets > 0;
    this.isLowerCase = counts.lower > counts.upper;
  }

  /** A field's key, spelled as its neighbours in a map are, or else as the document's keys. A declared key stays. */
  keysOf({ name, spec, keys: [key] }: Field, beside?: Node): readonly string[] {
    if (spec.keys) return key.segments;
    if (key.exact || !SPELLINGS[0]?.[0].test(name)) return [name];
    let nearby = beside && this.#nearby.get(beside);
    if (beside?.kind === "map" && !nearby) {
      nearby = votesOf(beside.entries.keys());
      this.#nearby.set(beside, nearby);
    }
    const lead = (votes: readonly number[] | undefined, one: number, other: number): number =>
      (votes?.[other] ?? 0) - (votes?.[one] ?? 0);
    const [best = 0] = [...SPELLINGS.keys()].sort(
      (one, other) =>
        lead(nearby, one, other) || lead(this.#votes, one, other) || lead(this.#commented, one, other),
    );
    const spelled = best === 0 ? name : (SPELLINGS[best]?.[1](wordsOf(name)) ?? name);
    return [canonical(spelled) === canonical(name) ? spelled : name];
  }
}

const TRUTHS = [
  ["false", "true"],
  ["no", "yes"],
  ["off", "on"],
  ["0", "1"],
];

/** A boolean in the words and the letter case of the one that it replaces. */
export function truthLike(value: boolean, old: ScalarNode): ScalarNode | undefined {
  const was = old.text.trim();
  const word = TRUTHS.find((pair) => pair.includes(was.toLowerCase()))?.[Number(value)];
  const text =
    word &&
    (was === was.toLowerCase() ? word : was === was.toUpperCase() ? word.toUpperCase() : capital(word));
  return text ? { kind: old.kind, text, document: old.document, position: 0 } : undefined;
}

/** A date without the time or the fraction that the one it replaces does without, if that is all zeros. */
export function dateLike({ text }: ScalarNode, old: ScalarNode): ScalarNode {
  const zeros = old.text.includes(":") ? /\.000(?=Z$)/ : /T00:00:00\.000Z$/;
  return madeText(old.text.includes(".") ? text : text.replace(zeros, ""));
}
