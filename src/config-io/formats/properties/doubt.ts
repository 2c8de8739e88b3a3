import type { ScalarNode } from "../../tree/nodes.js";
import { isSpoiltPath, writtenFrom } from "../doubts.js";
import { endOfLine } from "../scan.js";

export const losesBackslash = (written: string): boolean =>
  isSpoiltPath(written, /\\(?!u[\da-fA-F]{4}|[:= ]|$)/);

export function doubtProperties(node: ScalarNode): string | undefined {
  const written = writtenFrom(node);
  if (!losesBackslash(written.slice(0, endOfLine(written, 0)))) return undefined;
  return "looks like a Windows path, but here a backslash is dropped or starts an escape: write each one of a path twice, or an escape as \\u and four digits";
}
