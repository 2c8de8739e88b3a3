// A browser's own hash is asynchronous, which loading is not, and a library's is ten times this size.

const rotate = (word: number, by: number): number => (word >>> by) | (word << (32 - by));

/** The standard's constants are the first 32 bits of the fractions of the primes' square and cube roots. */
function rootsOfPrimes(count: number, root: (prime: number) => number): number[] {
  const primes: number[] = [];
  for (let each = 2; primes.length < count; each++)
    if (primes.every((prime) => each % prime)) primes.push(each);
  return primes.map((prime) => (root(prime) * 2 ** 32) | 0);
}

type HashState = [number, number, number, number, number, number, number, number];

let start: number[] | undefined;
let rounds: number[] | undefined;

/** The first eight hexadecimal digits of the SHA-256 hash of a text's UTF-8 bytes. */
export function shortHash(text: string): string {
  start ??= rootsOfPrimes(8, Math.sqrt);
  rounds ??= rootsOfPrimes(64, Math.cbrt);
  // One character for each byte, and then the end mark. jsdom has no TextEncoder.
  const bytes = `${unescape(encodeURIComponent(text.replace(/\p{Cs}/gu, "\ufffd")))}\x80`;
  const words: number[] = [];
  const byte = (at: number): number => (at < bytes.length ? bytes.charCodeAt(at) : 0);
  const word = (at: number): number => words[at] as number;
  let state = start as HashState;
  for (let block = 0; block < bytes.length + 8; block += 64) {
    let [a, b, c, d, e, f, g, h] = state;
    for (let round = 0; round < 64; round++) {
      const at = block + 4 * round;
      if (round > 15) {
        const x = word(round - 15);
        const y = word(round - 2);
        const mixed =
          (rotate(x, 7) ^ rotate(x, 18) ^ (x >>> 3)) + (rotate(y, 17) ^ rotate(y, 19) ^ (y >>> 10));
        words[round] = (word(round - 16) + word(round - 7) + mixed) | 0;
      } else if (round === 15 && at >= bytes.length + 4) words[round] = (bytes.length - 1) << 3;
      else words[round] = (byte(at) << 24) | (byte(at + 1) << 16) | (byte(at + 2) << 8) | byte(at + 3);
      const choice = (rotate(e, 6) ^ rotate(e, 11) ^ rotate(e, 25)) + ((e & f) ^ (~e & g));
      const majority = (rotate(a, 2) ^ rotate(a, 13) ^ rotate(a, 22)) + ((a & b) ^ (a & c) ^ (b & c));
      const sum = h + choice + (rounds[round] as number) + word(round);
      h = g;
      g = f;
      f = e;
      e = (d + sum) | 0;
      d = c;
      c = b;
      b = a;
      a = (sum + majority) | 0;
    }
    const before = state;
    state = [a, b, c, d, e, f, g, h].map((each, at) => (each + (before[at] as number)) | 0) as HashState;
  }
  return (state[0] >>> 0).toString(16).padStart(8, "0");
}
