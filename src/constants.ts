export * from "./quantity/constants/physical.js";
