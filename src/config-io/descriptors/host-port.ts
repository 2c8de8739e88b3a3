import type { Codec, Refusal, Verdict } from "../spec/spec.js";

/** A host name or address, with no brackets around an IPv6 address, and a port. */
export interface HostPort {
  readonly host: string;
  readonly port: number;
}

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
      if (misleads || !URL.canParse(text)) return { code: "invalid", reason: `is not ${expected}` };
      const value = new URL(text);
      if (!schemes || schemes.includes(value.protocol.slice(0, -1))) return { value };
      return { code: "invalid", reason: `must start with ${schemes.map((each) => `${each}:`).join(" or ")}` };
    },
    write: (value) => (value instanceof URL ? { kind: "string", text: value.href } : undefined),
  };
}

const UUID = /^[\da-fA-F]{8}(?:-[\da-fA-F]{4}){3}-[\da-fA-F]{12}$/;
const EXAMPLE_UUID = "123e4567-e89b-42d3-a456-426614174000";

export const uuidCodec: Codec = {
  type: "uuid",
  expected: "a UUID",
  example: EXAMPLE_UUID,
  schema: { type: "string", pattern: "^[\\da-fA-F]{8}(?:-[\\da-fA-F]{4}){3}-[\\da-fA-F]{12}$" },
  read({ text }) {
    const value = text.trim();
    return UUID.test(value)
      ? { value }
      : { code: "invalid", reason: `is not a UUID such as "${EXAMPLE_UUID}"` };
  },
  write: (value) => (typeof value === "string" ? { kind: "string", text: value } : undefined),
};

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

export function hostPortCodec(defaultPort: number | undefined): Codec {
  return {
    type: "hostPort",
    expected: defaultPort === undefined ? "a host:port" : `a host or host:port (port ${defaultPort} if none)`,
    example: { host: "localhost", port: defaultPort ?? 8080 },
    schema: { type: "string", pattern: defaultPort === undefined ? "^\\S+:\\d+$" : "^\\S+$" },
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
