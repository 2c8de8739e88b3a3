import type { Problem } from "../../units/errors.js";

/** An alternative's error, once it is known how much of it may be shown. */
type Told = Problem & { readonly alternatives?: unknown };

const MOST_SUMMARISED = 3;

/** The alternatives' errors in one line. Those of alternatives within them are left to the tree. */
export function summarise(alternatives: readonly (readonly Told[])[], depth: number): string {
  const brief = ({ path, message, alternatives: inner }: Told): string => {
    const text = inner ? message.slice(0, message.indexOf(":")) : message;
    return path.length > depth ? `${path.slice(depth).join(".")}: ${text}` : text;
  };
  return alternatives
    .map((problems, index) => {
      const rest = problems.length > MOST_SUMMARISED ? [`${problems.length - MOST_SUMMARISED} more`] : [];
      return `(${index + 1}) ${[...problems.slice(0, MOST_SUMMARISED).map(brief), ...rest].join(", and ")}`;
    })
    .join("; ");
}
