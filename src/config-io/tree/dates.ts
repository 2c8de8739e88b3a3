const DATE =
  /^((?:\d{4}|[-+]\d{6})-\d\d-\d\d)(?:[T ](\d\d:\d\d)(?:(:\d\d)(?:[.,](\d+))?)? ?(Z|[-+]\d\d(?::?\d\d)?)?)?$/;

/** The moment that a text in ISO 8601 names, or the code of what keeps it from naming one. */
export function dateOf(text: string): Date | "invalid" | "ambiguous" | "inexact" | "out-of-range" {
  const [, day, time, seconds = ":00", fraction = "", zone] = DATE.exec(text.toUpperCase()) ?? [];
  if (!day) return "invalid";
  if (time && !zone) return "ambiguous";
  if (/[1-9]/.test(fraction.slice(3))) return "inexact";
  const offset = !zone || zone === "Z" ? "Z" : `${zone.slice(0, 3)}:${zone.slice(3).slice(-2) || "00"}`;
  const value = new Date(
    `${day}T${time ?? "00:00"}${seconds}.${fraction.padEnd(3, "0").slice(0, 3)}${offset}`,
  );
  // Date rolls 30 February over into March.
  const exists = new Date(`${day}T00:00:00Z`).getUTCDate() === Number(day.slice(-2));
  return exists && !Number.isNaN(value.getTime()) ? value : "out-of-range";
}
