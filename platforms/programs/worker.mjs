import { everything } from "./everything.mjs";

export default { test: () => console.log(everything()) };
