/**
 * How many characters must be added, dropped, changed or swapped with a neighbour to turn one text into the
 * other. The packages that do this take longer to import than the rest of the core.
 */
export function distance(from: string, to: string): number {
  let earlier: number[] = [];
  let previous = Array.from({ length: to.length + 1 }, (_, column) => column);
  for (let row = 1; row <= from.length; row++) {
    const current = [row];
    for (let column = 1; column <= to.length; column++) {
      const swapped = from[row - 1] === to[column - 2] && from[row - 2] === to[column - 1];
      current[column] = Math.min(
        (previous[column] as number) + 1,
        (current[column - 1] as number) + 1,
        (previous[column - 1] as number) + (from[row - 1] === to[column - 1] ? 0 : 1),
        swapped ? (earlier[column - 2] as number) + 1 : Infinity,
      );
    }
    earlier = previous;
    previous = current;
  }
  return previous[to.length] as number;
}
