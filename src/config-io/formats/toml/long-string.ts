const letters: Readonly<Record<string, string>> = {
  b: "\b",
  t: "\t",
  n: "\n",
  f: "\f",
  r: "\r",
  e: "\x1b",
  '"': '"',
  "\\": "\\",
};

const escapes = /\\(?:([btnfre"\\])|(x[\da-fA-F]{2}|u[\da-fA-F]{4}|U[\da-fA-F]{8})|([ \t]*\n[ \t\n]*))?/g;

/** The text of a closed TOML string of any of the four kinds, or `undefined` if it is not valid. */
export function unquoteToml(quoted: string): string | undefined {
  const multiline = /^(?:"""|''')/.test(quoted);
  const inner = multiline ? quoted.slice(3, -3).replace(/^\n/, "") : quoted.slice(1, -1);
  if (/[^\t\n -~\x80-\uFFFF]/.test(inner)) return undefined;
  if (quoted.startsWith("'")) return inner;
  let valid = true;
  const text = inner.replace(escapes, (_, letter?: string, hex?: string, lineEnd?: string) => {
    if (letter) return letters[letter] ?? "";
    if (lineEnd) return "";
    const code = Number.parseInt(hex?.slice(1) ?? "", 16);
    valid &&= code < 0xd800 || (code > 0xdfff && code <= 0x10ffff);
    return valid ? String.fromCodePoint(code) : "";
  });
  return valid ? text : undefined;
}
