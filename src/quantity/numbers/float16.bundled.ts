/**
 * Current browsers round to half precision themselves. The package's own function would add a kilobyte to
 * every bundle, so older ones take the `exact` route that conversions have anyway.
 */
export function nearestHalf(value: number, exact: (value: number) => number): number {
  return ((Math as { f16round?: (value: number) => number }).f16round ?? exact)(value);
}
