// This lets the compiler name `Quantity` and `Secret` in the declarations of a module that imports only this entry.
export type {} from "./config.js";
export { toZod, type ZodField } from "./config-io/adapters/zod.js";
