export { arbitraryConfig } from "./config-io/arbitrary/configs.js";
export { arbitraryQuantity, arbitraryUnit } from "./quantity/arbitrary/quantities.js";
