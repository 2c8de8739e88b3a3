import type { Path } from "../tree/nodes.js";

export type MaskRule = (key: string) => boolean;

const SECRET_NAME =
  /passw|passphrase|secret|token|credential|authorization|(?:api|access|account|private|signing|encryption)[-_. ]?key|(?:^|[-_. ])(?:pass|pwd)$/i;

/** The default rule for masking: whether a key is named like a password, secret, token, credential or API key. */
export function isSecretName(key: string): boolean {
  return SECRET_NAME.test(key) || /[a-z](?:Pass|Pwd)$/.test(key);
}

/** Whether any of the keys that lead to a value is named like a secret. */
export function namesSecret(keys: Path, isMasked: MaskRule): boolean {
  return keys.some((key) => typeof key === "string" && isMasked(key));
}

/** Without its space, `password:hunter2` is all key. The path ends before what may be a secret. */
export function withoutSecret(path: Path, isSecret: (name: string) => boolean): Path {
  for (const [at, step] of path.entries()) {
    const name = /^([^:=]+)[:=]./s.exec(String(step))?.[1];
    if (name !== undefined && isSecret(name)) return [...path.slice(0, at), `${name}:***`];
  }
  return path;
}
