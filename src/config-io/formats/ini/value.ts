import { endOfLine, skip } from "../scan.js";

/** A value's text, and where its writing ends. */
export interface IniText {
  readonly text: string;
  readonly end: number;
}

const blanks = /[^\S\n]*/y;

export const isQuote = (character: string): boolean => /^["'`]$/.test(character);

/**
 * The value in the quotes that open at `start`. It is `"partly"` quoted if text follows them on their line, as in
 * `"/opt/my app" --fast`. A quote inside is doubled or follows a backslash, which escapes nothing else: paths stay whole.
 */
export function quotedText(text: string, start: number): IniText | "partly" | "unclosed" {
  const mark = text.charAt(start);
  const line = text.slice(start, endOfLine(text, start));
  const escaped = closingQuote(line, 0, true);
  if (escaped >= 0 && endsValue(line, escaped + 1)) {
    const inner = line.slice(1, escaped);
    const unescaped = inner.includes(mark)
      ? inner
          .split(`\\${mark}`)
          .map((part) => undoubled(part, mark))
          .join(mark)
      : inner;
    return { text: unescaped, end: start + escaped + 1 };
  }
  const close = closingQuote(text, start, false);
  if (close >= 0 && endsValue(text, close + 1))
    return { text: undoubled(text.slice(start + 1, close), mark), end: close + 1 };
  return close >= 0 && close < start + line.length ? "partly" : "unclosed";
}

const undoubled = (text: string, mark: string): string =>
  text.includes(mark) ? text.split(mark + mark).join(mark) : text;

function closingQuote(text: string, start: number, escapes: boolean): number {
  const mark = text.charAt(start);
  for (let at = text.indexOf(mark, start + 1); at >= 0; at = text.indexOf(mark, at + 1)) {
    if (escapes && text[at - 1] === "\\") continue;
    if (text[at + 1] !== mark) return at;
    at++;
  }
  return -1;
}

/** Whether at most a comment follows a closing quote. In `"a";"b"` the mark parts two texts. */
function endsValue(text: string, position: number): boolean {
  const next = skip(blanks, text, position);
  const rest = text.slice(next, endOfLine(text, next));
  return (
    rest === "" || (/^[;#]/.test(rest) && (next > position || !rest.includes(text.charAt(position - 1))))
  );
}

/**
 * Where a comment starts in what follows a separator, or else its length. A mark counts only after a blank, and not
 * within quotes. A value may start with one, as `#ff8800` does, and then only a mark between two blanks counts.
 */
export function commentStart(rest: string): number {
  if (!/[;#]/.test(rest)) return rest.length;
  const marks = /^\s*[;#]\S|^\s*[;#]\s*$/.test(rest) ? /\s[;#](?=\s+\S)/g : /\s[;#]|(?<![^\s=])["']/g;
  const unpaired = new Set<string>();
  for (let match = marks.exec(rest); match; match = marks.exec(rest)) {
    const [found] = match;
    if (found.length > 1) return match.index + 1;
    const close = unpaired.has(found) ? -1 : rest.indexOf(found, marks.lastIndex);
    if (close < 0) unpaired.add(found);
    else marks.lastIndex = close + 1;
  }
  return rest.length;
}
