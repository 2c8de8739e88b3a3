// What "#builtin" means under Node, whose releases 21.0 to 22.2 have no `process.getBuiltinModule`.
import Module from "node:module";
import { type Builtins, builtin as offered } from "./builtin.bundled.js";

/** One of Node's own modules, loaded when it is first asked for. */
export function builtin<Name extends keyof Builtins>(name: Name): Builtins[Name] | undefined {
  // Called through `call`, as webpack warns of each plain `createRequire` whose argument it cannot work out.
  return offered(name) ?? Module.createRequire.call(Module, process.execPath)(name);
}
