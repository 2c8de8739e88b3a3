import { type ErrorCode, quote, type Result } from "../../units/errors.js";
import { limits, pastLimit } from "../tree/limits.js";
import { TextDocument } from "../tree/text-document.js";
import { type Decoder, decoderFor, latin1 } from "./decoders.js";

export interface DecodeOptions {
  readonly source: string;
  /** Bytes that are not UTF-8 are Latin-1, unless an encoding is named. */
  readonly orLatin1?: boolean | undefined;
  /** A label that `TextDecoder` knows. A byte-order mark overrules it. */
  readonly encoding?: string | undefined;
}

const fix = 'save the file as UTF-8, or name its encoding in the `encoding` option, such as "windows-1252"';

/** Turns a file's bytes into text without a byte-order mark. It never puts a stand-in for a bad byte. */
export function decode(bytes: Uint8Array, { source, encoding, orLatin1 }: DecodeOptions): Result<string> {
  const refuse = (code: ErrorCode, message: string, before = ""): Result<never> => {
    const document = new TextDocument(source, before);
    return {
      ok: false,
      errors: [{ code, message, path: [], origin: document.locate(document.text.length) }],
    };
  };
  if (bytes.length > limits.fileSize) return refuse("limit", pastLimit("fileSize"));

  const named = markedEncoding(bytes) ?? encoding ?? unmarkedUtf16(bytes);
  if (named === "utf-32") return refuse("encoding", "UTF-32 is not supported; save the file as UTF-8");
  const label = named ?? "utf-8";
  const decoder = decoderFor(label);
  if (!decoder) {
    return refuse("encoding", `the \`encoding\` option ${quote(label)} is unknown; try "windows-1252"`);
  }

  const text = decoder(bytes) ?? (named === undefined && orLatin1 ? asLatin1(bytes) : undefined);
  if (text === undefined) {
    const message = `the bytes here are not valid ${label.toUpperCase()}; ${fix}`;
    return refuse("encoding", message, validStart(bytes, decoder));
  }
  const zero = text.indexOf("\0");
  if (zero >= 0) return refuse("encoding", `a zero byte is not text; ${fix}`, text.slice(0, zero));
  return { ok: true, value: text };
}

/** Java's fallback, unless the file also holds UTF-8: then it is damaged, and Latin-1 would garble the rest. */
function asLatin1(bytes: Uint8Array): string | undefined {
  const text = latin1(bytes);
  return /[\xC2-\xC5\xD0\xD1][\x80-\xBF]|[\xE2-\xE7][\x80-\xBF]{2}/.test(text) ? undefined : text;
}

function markedEncoding(bytes: Uint8Array): string | undefined {
  const startsWith = (...mark: number[]): boolean => mark.every((byte, index) => bytes[index] === byte);
  if (startsWith(0xef, 0xbb, 0xbf)) return "utf-8";
  if (startsWith(0xff, 0xfe, 0, 0) || startsWith(0, 0, 0xfe, 0xff)) return "utf-32";
  if (startsWith(0xff, 0xfe)) return "utf-16le";
  return startsWith(0xfe, 0xff) ? "utf-16be" : undefined;
}

/**
 * Every format has ASCII punctuation, which UTF-16 pairs with zero bytes, and UTF-8 text has none of those.
 * One stray zero in a UTF-8 file must not pass for it.
 */
function unmarkedUtf16(bytes: Uint8Array): string | undefined {
  const pairs = Math.min(bytes.length >> 1, 4096);
  let little = 0;
  let big = 0;
  for (let pair = 0; pair < pairs; pair++) {
    const firstIsZero = bytes[2 * pair] === 0;
    const secondIsZero = bytes[2 * pair + 1] === 0;
    if (secondIsZero && !firstIsZero) little++;
    if (firstIsZero && !secondIsZero) big++;
  }
  if (Math.max(little, big) < Math.max(Math.min(2, bytes.length / 2), pairs / 50, 1)) return undefined;
  return little > big ? "utf-16le" : "utf-16be";
}

/** The text before the first bad byte. Decoders do not tell where that is, so it is found by halving. */
function validStart(bytes: Uint8Array, decoder: Decoder): string {
  let valid = "";
  let low = 0;
  let high = bytes.length;
  while (low < high) {
    const middle = (low + high + 1) >>> 1;
    const text = decoder(bytes.subarray(0, middle), "unfinished");
    if (text === undefined) high = middle - 1;
    else [low, valid] = [middle, text];
  }
  return valid;
}
