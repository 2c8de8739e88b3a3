import { isThenable } from "../tree/plain-data.js";
import { fromObject } from "./object.js";
import { isSource, OPEN, type Opened, type Source, type Touch } from "./source.js";

/**
 * A source of your own. `read` is called for each load, and gives what `fromObject` takes, or another source
 * with its own options, such as `fromText(body, "yaml")` or `fromObject(keys, { secret: true })`. If it gives a
 * promise, load with `loadAsync`. If it throws, the load fails with its message.
 */
export function fromFunction(name: string, read: () => unknown): Source {
  const adopt = (opened: Opened): Opened => {
    for (const layer of opened.ok ? opened.value : []) Object.assign(layer, { source: name });
    return opened;
  };
  const open = (given: unknown, touch: Touch): Opened | Promise<Opened> => {
    if (isThenable(given)) return Promise.resolve(given).then((settled) => open(settled, touch));
    const opened = (isSource(given) ? given : fromObject(given))[OPEN](touch, name);
    return opened instanceof Promise ? opened.then(adopt) : adopt(opened);
  };
  return { name, [OPEN]: (touch) => open(read(), touch) };
}
