/**
 * For each new item, the index of the old one that it is or is made from, so that items which stay keep their comments.
 * Items are given as texts that equal ones share. It takes linear time, and so does not always find the fewest changes.
 */
export function align(
  old: readonly (string | undefined)[],
  wanted: readonly (string | undefined)[],
): (number | undefined)[] {
  const places = (
    items: readonly (string | undefined)[],
  ): ((item: string | undefined, from: number) => number) => {
    const indices = new Map<string | undefined, number[]>();
    for (let at = items.length - 1; at >= 0; at--)
      if (!indices.get(items[at])?.push(at)) indices.set(items[at], [at]);
    return (item, from) => {
      const ahead = (item === undefined ? undefined : indices.get(item)) ?? [];
      while ((ahead.at(-1) ?? from) < from) ahead.pop();
      return (ahead.at(-1) ?? Number.POSITIVE_INFINITY) - from;
    };
  };
  const [inOld, inWanted] = [places(old), places(wanted)];
  const origins: (number | undefined)[] = [];
  for (let at = 0; origins.length < wanted.length; ) {
    const skipped = inOld(wanted[origins.length], at);
    const added = at < old.length ? inWanted(old[at], origins.length) : 0;
    const surplus = old.length - at - (wanted.length - origins.length);
    // Where nothing makes up for them, skipping or adding items would put all that follow out of step.
    const isInStep = surplus === 0 && Math.min(skipped, added) > 1;
    if (at >= old.length) origins.push(undefined);
    else if (skipped === 0 || isInStep || Math.min(skipped, added) > Math.abs(surplus) + 8)
      origins.push(at++);
    else if (skipped <= added) at++;
    else origins.push(undefined);
  }
  return origins;
}
