export * from "./quantity/constants.js";
