import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

const source = (path: string): string => fileURLToPath(new URL(`src/${path}`, import.meta.url));

export default defineConfig({
  resolve: {
    alias: [
      { find: "#builtin", replacement: source("runtime/builtin.node.ts") },
      { find: /^yaml$/, replacement: source("../node_modules/yaml/browser/index.js") },
      { find: /^#float16.*/, replacement: source("quantity/numbers/float16.node.ts") },
      { find: /^measurand$/, replacement: source("index.ts") },
      { find: /^measurand\/(\w+)$/, replacement: source("$1.ts") },
    ],
  },
  test: { include: ["test/**/*.test.ts"], setupFiles: ["test/support/seed.ts"], testTimeout: 120_000 },
});
