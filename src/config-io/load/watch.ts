import { fileSystem } from "../sources/host.js";
import type { Infer, Schema } from "../spec/schema.js";
import { ConfigError } from "./config-error.js";
import { type LoadResult, loadWaiting, warningAloud } from "./load.js";
import { type LoadOptions, type SourcesThen, sortOut } from "./options.js";
import type { Problems } from "./problems.js";
import type { Report } from "./report.js";

/** How to watch. It goes after the sources. */
export interface WatchOptions<Value> extends LoadOptions {
  /** Called after each reload that succeeds. */
  readonly onChange?: ((value: Value, previous: Value) => void) | undefined;
  /** Called after each reload that fails; the last good value stays. Without it, errors go to `console.error`. */
  readonly onError?: ((errors: Problems) => void) | undefined;
  /** Milliseconds between looks at the files: 250 unless given. A change is loaded once it has stood for one. */
  readonly interval?: number | undefined;
}

/** A configuration that follows its files. It keeps the process alive until it is closed. */
export interface Watcher<Value> {
  /** The last value that loaded. */
  readonly value: Value;
  /** The report of that value. */
  readonly report: Report;
  /** Stops watching. No callback is called after it. */
  close(): void;
}

/** Changes when the file that a path leads to is edited, replaced, or reached through another link. */
function stampOf(path: string): string {
  const fs = fileSystem();
  try {
    const { dev, ino, size, mtimeNs, ctimeNs } = fs.statSync(path, { bigint: true });
    return [dev, ino, size, mtimeNs, ctimeNs].join();
  } catch {
    return "absent";
  }
}

/**
 * Loads, and loads again whenever a file changes that the sources read or looked for, included files too.
 * Rejects with a `ConfigError` if the first load fails. It polls, as file events are lost when a file is
 * renamed over or a link is swapped, and on network and container mounts.
 */
export async function watch<Of extends Schema>(
  descriptor: Of,
  ...sources: SourcesThen<WatchOptions<Infer<Of>>>
): Promise<Watcher<Infer<Of>>> {
  const given = sortOut(sources, ["onChange", "onError", "interval"]);
  const {
    onChange,
    onError = (errors) => console.error(new ConfigError(errors).message),
    interval = 250,
  } = given.options;
  const loaded = new Map<string, string>();
  const reload = async (): Promise<LoadResult<Infer<Of>>> => {
    // Paths of earlier loads stay: a load that fails may stop before it reaches the file that gets mended.
    for (const path of loaded.keys()) loaded.set(path, stampOf(path));
    const touched = new Set<string>();
    const result = await loadWaiting<Infer<Of>>(
      descriptor,
      given.sources,
      warningAloud(given.options),
      (path) => {
        touched.add(path);
        if (!loaded.has(path)) loaded.set(path, stampOf(path));
      },
    );
    if (result.ok) for (const path of loaded.keys()) if (!touched.has(path)) loaded.delete(path);
    return result;
  };

  const first = await reload();
  if (!first.ok) throw new ConfigError(first.errors);
  let current = first;
  let closed = false;
  let lastSeen = "";
  const look = async (): Promise<void> => {
    const seen = [...loaded.keys()].map(stampOf).join(";");
    // A file that is still being written may be valid and yet only half of what was meant.
    const isSettled = seen === lastSeen && seen !== [...loaded.values()].join(";");
    lastSeen = seen;
    const result = isSettled ? await reload() : undefined;
    if (closed) return;
    timer = setTimeout(look, interval);
    if (!result) return;
    if (!result.ok) return onError(result.errors);
    const previous = current.value;
    current = result;
    onChange?.(result.value, previous);
  };
  let timer = setTimeout(look, interval);
  return {
    get value() {
      return current.value;
    },
    get report() {
      return current.report;
    },
    close() {
      closed = true;
      clearTimeout(timer);
    },
  };
}
