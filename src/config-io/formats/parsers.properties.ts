// Compiled into the package, so that Node reads one file for it and every bundler can follow it.
import { Properties } from "properties-file/parser";

export function propertiesParser(): Pick<typeof import("properties-file/parser"), "Properties"> {
  return { Properties };
}
