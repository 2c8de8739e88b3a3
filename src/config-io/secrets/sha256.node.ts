// What "#sha256" means under Node, whose own module is loaded when the first secret is met.

/** The SHA-256 hash of a text's UTF-8 bytes, in hexadecimal. */
export function sha256(text: string): string {
  return process.getBuiltinModule("node:crypto").createHash("sha256").update(text).digest("hex");
}
