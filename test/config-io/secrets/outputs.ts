import { inspect } from "node:util";
import * as c from "measurand/config";

/** All that a load shows, apart from the loaded value. */
export function shown(descriptor, ...sources) {
  const { errors = [], warnings = [], report } = c.load(descriptor, ...sources);
  const problems = [...errors, ...warnings];
  return [
    ...["list", "table", "tree"].map((style) => c.formatErrors(problems, { style })),
    c.formatReport(report, { loaded: true }),
    JSON.stringify({ problems, report }),
    inspect({ problems, report }, { depth: null, showHidden: true }),
  ].join("\n");
}
