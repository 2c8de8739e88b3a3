// `npm run bench` runs everything; `npm run bench -- parsing loading` runs the parts that are named.
import { arrays, mixedUnits, sameUnits } from "./arithmetic.mjs";
import { bundling, checking, importing } from "./building.mjs";
import { coldStart } from "./cold.mjs";
import { accuracy, converting, parsing } from "./conversion.mjs";
import { completions, keystrokes } from "./editor.mjs";
import { refusing, scaling } from "./limits.mjs";
import { loading } from "./loading.mjs";

const parts = {
  sameUnits,
  mixedUnits,
  converting,
  parsing,
  arrays,
  loading,
  coldStart,
  scaling,
  refusing,
  checking,
  keystrokes,
  completions,
  bundling,
  importing,
  accuracy,
};
const chosen = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(parts);

for (const name of chosen) {
  if (!Object.hasOwn(parts, name))
    throw new Error(`no part is called ${name}: choose from ${Object.keys(parts).join(", ")}`);
  parts[name]();
}
