import { fail } from "../../units/errors.js";
import { originText, pathText, printable, table } from "../tree/display.js";
import type { ConfigProblem } from "./problems.js";

function heading({ origin, path }: ConfigProblem): string {
  return printable(
    [origin && originText(origin), pathText(path)].filter(Boolean).join("  ") || "(the whole value)",
  );
}

/** The usual style, apart from the others so that a program that only loads carries no more. */
export function listErrors(errors: readonly ConfigProblem[]): string {
  return errors.map((error) => `${heading(error)}\n  ${printable(error.message)}`).join("\n");
}

interface Branch {
  readonly label: string;
  readonly branches: readonly Branch[];
}

function allOf(errors: readonly ConfigProblem[]): Branch {
  const branches = errors.map((error): Branch => {
    const { alternatives, message } = error;
    if (!alternatives) return { label: `${heading(error)}: ${printable(message)}`, branches: [] };
    return { label: `${heading(error)}: fix any one of`, branches: alternatives.map(allOf) };
  });
  return branches.length === 1 ? (branches[0] as Branch) : { label: "fix all of", branches };
}

function draw({ label, branches }: Branch): string[] {
  const below = branches.flatMap((branch, at) => {
    const [first, rest] = at === branches.length - 1 ? ["└─ ", "   "] : ["├─ ", "│  "];
    return draw(branch).map((line, index) => (index === 0 ? first : rest) + line);
  });
  return [label, ...below];
}

/** Errors or warnings as text for a terminal: a list, a table, or a tree that shows which are alternatives to which. */
export function formatErrors(
  errors: readonly ConfigProblem[],
  options: { readonly style?: "list" | "table" | "tree" | undefined } = {},
): string {
  if (!Array.isArray(errors)) fail("invalid", "formatErrors takes a list of errors: pass result.errors");
  if (errors.length === 0) return "";
  if (options.style === "tree") return draw(allOf(errors)).join("\n");
  if (options.style !== "table") return listErrors(errors);
  const rows = errors.map(({ path, origin, code, message }) => [
    pathText(path),
    origin ? originText(origin) : "",
    code,
    message,
  ]);
  return table([["Key", "Origin", "Code", "Problem"], ...rows]);
}
