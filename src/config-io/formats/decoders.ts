import { builtin } from "#builtin";

/** Gives `undefined` for bytes that the encoding forbids. Unfinished input may end inside a character. */
export type Decoder = (bytes: Uint8Array, input?: "unfinished") => string | undefined;

/** The characters of bytes 0x80 to 0x9F, the only ones where Windows-1252 differs from Latin-1. */
const windowsBlock = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8DŽ\x8F\x90‘’“”•–—˜™š›œ\x9DžŸ";

/** Jest's jsdom has no global one. */
function textDecoder(label: string, fatal = false): InstanceType<typeof TextDecoder> {
  const Available = globalThis.TextDecoder ?? builtin("node:util")?.TextDecoder;
  return new Available(label, { fatal });
}

export function latin1(bytes: Uint8Array): string {
  const wide = new Uint8Array(2 * bytes.length);
  bytes.forEach((byte, index) => {
    wide[2 * index] = byte;
  });
  return textDecoder("utf-16le").decode(wide);
}

function windows1252(bytes: Uint8Array): string {
  return latin1(bytes).replace(/[\x80-\x9F]/g, (character) =>
    windowsBlock.charAt(character.charCodeAt(0) - 0x80),
  );
}

export function decoderFor(label: string): Decoder | undefined {
  // `TextDecoder` takes Latin-1 for Windows-1252 by its standard, and some Node releases do the reverse.
  if (/^(?:latin-?1|iso-?8859-1)$/i.test(label)) return latin1;
  const encoding = standardName(label.replace(/^utf16/i, "utf-16"));
  if (encoding === undefined) return undefined;
  if (encoding === "windows-1252") return windows1252;
  return (bytes, input) => {
    try {
      return textDecoder(encoding, true).decode(bytes, { stream: input === "unfinished" });
    } catch {
      return undefined;
    }
  };
}

function standardName(label: string): string | undefined {
  try {
    return textDecoder(label).encoding;
  } catch {
    return undefined;
  }
}
