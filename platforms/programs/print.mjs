import { everything } from "./everything.mjs";

console.log(everything());
