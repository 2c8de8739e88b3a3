import type { Codec } from "../spec/codec.js";
import { scalarSpec } from "../spec/spec.js";
import type { Refusal, Verdict } from "../tree/verdict.js";
import { Descriptor } from "./descriptor.js";

/** A host name or address, with no brackets around an IPv6 address, and a port. */
export interface HostPort {
  readonly host: string;
  readonly port: number;
}

const HOST_PORT = /^(?:\[([\da-f:.]+)(%[\w.-]+)?\]|([\p{L}\p{N}_][\p{L}\p{N}_.-]*))(?::(\d+))?$/iu;

function readHostPort(text: string, defaultPort: number | undefined): Verdict {
  const malformed: Refusal = {
    code: "invalid",
    reason: 'is not a host and port such as "example.com:8080" or "[::1]:8080"',
  };
  const [, address, zone = "", name, digits] = HOST_PORT.exec(text) ?? [];
  const host = address ? address + zone : name;
  if (host === undefined || /^\d+$|\.\./.test(host)) return malformed;
  if (address && !URL.canParse(`http://[${address}]`)) return malformed;
  const port = digits === undefined ? defaultPort : Number(digits);
  if (port === undefined)
    return { code: "invalid", reason: 'has no port: add one, as in "example.com:8080"' };
  return port > 65535
    ? { code: "out-of-range", reason: "has a port above 65535" }
    : { value: { host, port } };
}

const hostPortText = (host: string, port: string): string =>
  `${host.includes(":") ? `[${host}]` : host}:${port}`;

function hostPortCodec(defaultPort: number | undefined): Codec {
  return {
    type: "hostPort",
    expected: defaultPort === undefined ? "a host:port" : `a host or host:port (port ${defaultPort} if none)`,
    example: { host: "localhost", port: defaultPort ?? 8080 },
    schema: { type: "string", pattern: defaultPort === undefined ? "^\\S+:\\d+$" : "^\\S+$" },
    outputSchema: {
      type: "object",
      properties: { host: { type: "string" }, port: { type: "integer" } },
      required: ["host", "port"],
    },
    read: ({ text }) => readHostPort(text.trim(), defaultPort),
    join(entries) {
      const [host, port] = [entries.get("host"), entries.get("port")];
      const isPair = entries.size === 2 && host?.kind === "string" && port && "text" in port;
      return isPair ? hostPortText(host.text, port.text) : undefined;
    },
    write(value) {
      const { host, port } = (value ?? {}) as Partial<HostPort>;
      if (typeof host !== "string" || typeof port !== "number") return undefined;
      return { kind: "string", text: hostPortText(host, String(port)) };
    },
  };
}

/** `host:port` or `[::1]:port`. The port may be left out if there is a `defaultPort`. */
export function hostPort(options: { readonly defaultPort?: number } = {}): Descriptor<HostPort> {
  return new Descriptor(scalarSpec(hostPortCodec(options.defaultPort)));
}
