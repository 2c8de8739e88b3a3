import type { Codec } from "../spec/codec.js";
import { scalarSpec } from "../spec/spec.js";
import type { Verdict } from "../tree/verdict.js";
import { hostText, readAddress } from "./address.js";
import { Descriptor } from "./descriptor.js";
import { joiningKit } from "./kits.js";

/** A host name or address, with no brackets around an IPv6 address, and a port. */
export interface HostPort {
  readonly host: string;
  readonly port: number;
}

interface HostPortOptions {
  /** The port of a host that is written without one. */
  readonly defaultPort?: number;
  /** The host of `:8080`. Without this it is `""`, which `listen` takes for every address. */
  readonly defaultHost?: string;
}

function readHostPort(text: string, { defaultPort, defaultHost = "" }: HostPortOptions): Verdict {
  const isListener = /^:\d+$/.test(text);
  const address = readAddress(isListener ? `host${text}` : text);
  if ("code" in address) return address;
  const { host, port = defaultPort } = address;
  if (port === undefined)
    return { code: "invalid", reason: 'has no port: add one, as in "example.com:8080"' };
  return isListener ? { value: { host: defaultHost, port }, loose: true } : { value: { host, port } };
}

function hostPortCodec(options: HostPortOptions): Codec {
  const { defaultPort } = options;
  return {
    type: "hostPort",
    expected: defaultPort === undefined ? "a host:port" : `a host or host:port (port ${defaultPort} if none)`,
    example: { host: "localhost", port: defaultPort ?? 8080 },
    schema: { type: "string", pattern: defaultPort === undefined ? "^\\S*:\\d+$" : "^\\S+$" },
    outputSchema: {
      type: "object",
      properties: { host: { type: "string" }, port: { type: "integer" } },
      required: ["host", "port"],
    },
    read: ({ text }) => readHostPort(text.trim(), options),
    join(entries) {
      const [host, port] = [entries.get("host"), entries.get("port")];
      const isPair = entries.size === 2 && host?.kind === "string" && port && "text" in port;
      return isPair ? `${hostText(host.text)}:${port.text}` : undefined;
    },
    write(value) {
      const { host, port } = (value ?? {}) as Partial<HostPort>;
      if (typeof host !== "string" || typeof port !== "number") return undefined;
      return { kind: "string", text: `${hostText(host)}:${port}` };
    },
  };
}

/** `host:port`, `[::1]:port`, or a listener's `:port`. The port may be left out if there is a `defaultPort`. */
export function hostPort(options: HostPortOptions = {}): Descriptor<HostPort> {
  return new Descriptor(scalarSpec(hostPortCodec(options), joiningKit));
}
