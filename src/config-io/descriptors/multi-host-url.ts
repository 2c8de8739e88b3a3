import type { Codec } from "../spec/codec.js";
import { scalarSpec } from "../spec/spec.js";
import type { ScalarNode } from "../tree/nodes.js";
import type { Verdict } from "../tree/verdict.js";
import { readAddress } from "./address.js";
import { Descriptor } from "./descriptor.js";
import { joiningKit } from "./kits.js";
import { urlCodec } from "./url.js";

/** A URL with one or more hosts. The parts are as a `URL` gives them, and `href` is the text as written. */
export interface MultiHostUrl
  extends Readonly<
    Pick<URL, "href" | "protocol" | "username" | "password" | "pathname" | "search" | "hash">
  > {
  readonly hosts: readonly { readonly host: string; readonly port: number | undefined }[];
}

/** A URL that lists the hosts of a cluster, which `URL` cannot hold: `mongodb://a:1,b:2/db`. */
export function multiHostUrl(
  options: { readonly protocols?: readonly string[] } = {},
): Descriptor<MultiHostUrl> {
  const single = urlCodec(options.protocols);
  const href = `${(single.example as URL).protocol}//a.example.com:1,b.example.com:2/db`;
  const expected = `a URL such as "${href}"`;
  const read = (node: ScalarNode): Verdict => {
    const href = node.text.trim();
    const [, start, list, end] = /^([^/?#]+\/\/(?:[^/?#]*@)?)([^/?#]+)(.*)$/s.exec(href) ?? [];
    if (!list) return { code: "invalid", reason: `is not ${expected}` };
    const hosts = list.split(",").map(readAddress);
    const [refusal] = hosts.filter((host) => "code" in host);
    if (refusal) return { code: refusal.code, reason: `lists an entry that ${refusal.reason}` };
    const verdict = single.read({ ...node, text: `${start}host${end}` });
    if (!("value" in verdict)) return verdict;
    const { protocol, username, password, pathname, search, hash } = verdict.value as URL;
    return { value: { href, protocol, username, password, hosts, pathname, search, hash } };
  };
  const textOf = (text: unknown): string | undefined => (typeof text === "string" ? text : undefined);
  const codec: Codec = {
    type: "other",
    expected,
    example: { href },
    schema: single.schema,
    outputSchema: { type: "object", properties: { href: { type: "string" } }, required: ["href"] },
    read,
    join: (entries) => textOf((entries.get("href") as ScalarNode | undefined)?.text),
    write(value) {
      const text = textOf((value as Partial<MultiHostUrl> | undefined)?.href);
      return text === undefined ? undefined : { kind: "string", text };
    },
  };
  return new Descriptor(scalarSpec(codec, joiningKit));
}
