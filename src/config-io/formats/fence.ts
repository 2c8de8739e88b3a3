import { lineStart, skip } from "./scan.js";

export const fenceMessage =
  "this line is a Markdown code fence, probably pasted with the text; remove it and its partner";

const fence = /[ \t]*(?:```|~~~[\w ]*$)/my;

/** Whether the line that holds `position` is a Markdown code fence. */
export function isFenceAt(text: string, position: number): boolean {
  const start = lineStart(text, position);
  return skip(fence, text, start) > start;
}
