import { fail } from "../../units/errors.js";
import { type Decoder, decoderFor } from "../formats/decoders.js";

type Encoder = (text: string) => Uint8Array | undefined;

const UNICODE: readonly Encoder[] = [
  (text) => Buffer.from(text),
  (text) => Buffer.from(text, "utf16le"),
  (text) => Buffer.from(text, "utf16le").swap16(),
];

/** The platform only decodes legacy encodings, so the way back is found by decoding every byte, and then every pair. */
function reversed(decoder: Decoder | undefined): Encoder {
  const codes = new Map<string | undefined, readonly number[]>();
  const learn = (...code: number[]): void => {
    const character = decoder?.(Uint8Array.from(code));
    if (!codes.has(character)) codes.set(character, code);
  };
  let hasPairs = false;
  return (text) => {
    for (let byte = 0; byte < 0x100; byte++) learn(byte);
    const bytes: number[] = [];
    for (const character of text) {
      if (!codes.has(character) && !hasPairs) {
        for (let pair = 0x8100; pair < 0xff00; pair++) learn(pair >> 8, pair & 0xff);
        hasPairs = true;
      }
      const code = codes.get(character);
      if (!code) return undefined;
      bytes.push(...code);
    }
    return Uint8Array.from(bytes);
  };
}

/** A file as it was read: its bytes, their text, and how that was decoded. */
export interface Decoded {
  readonly path: string;
  readonly bytes: Uint8Array;
  readonly text: string;
  readonly encoding: string | undefined;
  readonly decode: (bytes: Uint8Array) => string | undefined;
}

/** A new text in the encoding of the old: the one that gives back the old bytes, and whose new ones read as the text. */
export function encodedLike({ path, bytes, text, encoding, decode }: Decoded, edited: string): Uint8Array {
  const marked = UNICODE.map(
    (encoder): Encoder =>
      (each) =>
        encoder(`\uFEFF${each}`),
  );
  for (const encoder of [...UNICODE, ...marked, reversed(decoderFor(encoding ?? "latin1"))]) {
    const old = encoder(text);
    const fresh = old && Buffer.compare(old, bytes) === 0 ? encoder(edited) : undefined;
    if (fresh && decode(fresh) === edited) return fresh;
  }
  return fail(
    "encoding",
    `cannot write ${path}: ${encoding ?? "its encoding"} cannot hold the new text and keep the rest as it is; save the file as UTF-8`,
  );
}
