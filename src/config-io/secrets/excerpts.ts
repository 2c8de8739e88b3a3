import type { Path } from "../tree/nodes.js";
import { isSecretName } from "./names.js";
import { hasCredentials } from "./redact.js";
import { HIDDEN_KEY } from "./stray-keys.js";

const MASK = "********";

/** Whether a file's lines are unsafe to quote, going by its text alone. */
export function mayHoldSecrets(text: string): boolean {
  // Which group a bare `key` is in cannot be told from here.
  return (
    /\bkeys?\b/i.test(text) || text.split(/[^\w.-]+/).some(isSecretName) || hasCredentials(text, isSecretName)
  );
}

/**
 * In a file that may hold secrets, a line may hold one beside the error, or part of one. So only what is known
 * to be harmless is shown: the error's own key, and its value if that is `open`, as the report shows it too.
 */
export function harmlessParts(
  [before, after]: readonly [string, string],
  { path, open, width }: { path: Path; open: string | undefined; width: number },
): [string, string] {
  const key = /(?:^[\s-]*(?:export )?|(?<=[\s,{]))["']?[\w.-]+["']?\s*[:=]\s*$/.exec(
    before.slice(-width),
  )?.[0];
  const hasKey = path.length > 0 && !path.join().includes(HIDDEN_KEY);
  const lead = hasKey && key !== undefined ? key : "";
  const [mark = ""] = /^["']?/.exec(after) ?? [];
  const shown = open !== undefined && after.startsWith(mark + open + mark) ? mark + open + mark : MASK;
  return [lead === before || /^[\s-]*$/.test(before) ? before : `... ${lead}`, shown];
}
