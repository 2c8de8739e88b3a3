/** Where a sticky pattern's match at `position` ends; `position` itself if there is none. */
export function skip(pattern: RegExp, text: string, position: number): number {
  pattern.lastIndex = position;
  return pattern.test(text) ? pattern.lastIndex : position;
}

export function endOfLine(text: string, position: number): number {
  const end = text.indexOf("\n", position);
  return end < 0 ? text.length : end;
}

/** Whether an odd number of backslashes stands right before `position`. */
export function isEscaped(text: string, position: number): boolean {
  let start = position;
  while (text[start - 1] === "\\") start--;
  return (position - start) % 2 === 1;
}

/** The next `mark` that no backslash escapes, or -1. A pattern for this overflows the stack on long text. */
export function findUnescaped(text: string, mark: string, from: number): number {
  let position = text.indexOf(mark, from);
  while (position >= 0 && isEscaped(text, position)) position = text.indexOf(mark, position + 1);
  return position;
}

/** The text of a string written in JSON's syntax, or `undefined` if it breaks that syntax. */
export function unquoteJson(quoted: string): string | undefined {
  try {
    return JSON.parse(quoted);
  } catch {
    return undefined;
  }
}

/** Where the line that holds `position` starts. */
export function lineStart(text: string, position: number): number {
  return position === 0 ? 0 : text.lastIndexOf("\n", position - 1) + 1;
}
