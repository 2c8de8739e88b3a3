import type { Codec } from "../spec/codec.js";
import { scalarSpec } from "../spec/spec.js";
import { isA } from "../tree/plain-data.js";
import { Descriptor } from "./descriptor.js";
import { parseUrl } from "./parse-url.js";

export function urlCodec(protocols: readonly string[] | undefined): Codec {
  const schemes = protocols?.map((protocol) => protocol.replace(/:.*/, "").toLowerCase());
  const example = `${schemes?.[0] ?? "https"}://example.com/`;
  const expected = `a URL such as "${example}"`;
  return {
    type: "url",
    expected,
    example: new URL(example),
    choices: schemes ?? ["https", "http", "postgres"],
    schema: { type: "string", pattern: "^[A-Za-z][A-Za-z0-9+.-]*:" },
    read(node) {
      const text = node.text.trim();
      // The URL parser takes "localhost:8080" for the scheme "localhost", and drops line breaks unasked.
      const misleads =
        /^[^:]*:\d+(?:[/?#]|$)|[\t\r\n]/.test(text) && !schemes?.includes(text.split(":")[0] ?? "");
      const value = parseUrl(text);
      if (misleads || !value) {
        const fix = /^[^/]+\/\/[^/?#]*:\d+,[^/?#@]*(?:[/?#]|$)/.test(text)
          ? ": one with several hosts needs a multiHostUrl() field"
          : "";
        return { code: "invalid", reason: `is not ${expected}${fix}` };
      }
      if (!schemes || schemes.includes(value.protocol.slice(0, -1))) return { value };
      return { code: "invalid", reason: `must start with ${schemes.map((each) => `${each}:`).join(" or ")}` };
    },
    write: (value) => (isA(URL, value) ? { kind: "string", text: value.href } : undefined),
  };
}

/** An absolute URL, with one of `protocols` (such as `"https"`) if they are given. */
export function url(options: { readonly protocols?: readonly string[] } = {}): Descriptor<URL> {
  return new Descriptor(scalarSpec(urlCodec(options.protocols)));
}
