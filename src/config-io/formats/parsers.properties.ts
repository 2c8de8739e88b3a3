import { Properties } from "properties-file/parser";

export function propertiesParser(): Pick<typeof import("properties-file/parser"), "Properties"> {
  return { Properties };
}
