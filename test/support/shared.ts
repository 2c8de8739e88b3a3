import { existsSync } from "node:fs";
import { fileURLToPath } from "node:url";

/** The path of a file among other projects' data, which lies beside the repository and may be absent. */
export const shared = (path) => fileURLToPath(new URL(`../../../shared/data/${path}`, import.meta.url));

export const hasShared = existsSync(shared("real"));
