import type { Refusal } from "../tree/verdict.js";
import { parseUrl } from "./parse-url.js";

const HOST_PORT = /^(?:\[([\da-f:.]+)(%[\w.-]+)?\]|([\p{L}\p{N}_][\p{L}\p{N}_.-]*))(?::(\d+))?$/iu;

/** A host, with no brackets around an IPv6 address, and its port if it has one. */
export function readAddress(
  text: string,
): { readonly host: string; readonly port: number | undefined } | Refusal {
  const [, address, zone = "", name, digits] = HOST_PORT.exec(text) ?? [];
  const host = address ? address + zone : name;
  if (host === undefined || /^\d+$|\.\./.test(host) || (address && !parseUrl(`http://[${address}]`)))
    return { code: "invalid", reason: 'is not a host and port such as "example.com:8080" or "[::1]:8080"' };
  const port = digits === undefined ? undefined : Number(digits);
  return port && port > 65535 ? { code: "out-of-range", reason: "has a port above 65535" } : { host, port };
}

export const hostText = (host: string): string => (host.includes(":") ? `[${host}]` : host);
