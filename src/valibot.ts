// This lets the compiler name `Quantity` and `Secret` in the declarations of a module that imports only this entry.
export type {} from "./config.js";
export { toValibot, type ValibotField } from "./config-io/adapters/valibot.js";
