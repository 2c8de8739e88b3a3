import { spawn } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { root } from "./packed.js";

/** TypeScript 7's language server on one open file, with the requests of `openService`. */
export async function openServer(folder) {
  const compilerOptions = { strict: true, module: "nodenext", target: "es2022", lib: ["es2022"], types: [] };
  writeFileSync(join(folder, "tsconfig.json"), JSON.stringify({ compilerOptions, files: ["open.ts"] }));
  writeFileSync(join(folder, "open.ts"), "");
  const server = spawn(
    process.execPath,
    [join(root, "node_modules/typescript-7/bin/tsc"), "--lsp", "--stdio"],
    {
      cwd: folder,
      stdio: ["pipe", "pipe", "ignore"],
    },
  );
  const closed = new Promise((resolve) => server.on("close", resolve));
  const waiting = new Map();
  let [received, count] = [Buffer.alloc(0), 0];

  function send(message) {
    const body = JSON.stringify({ jsonrpc: "2.0", ...message });
    server.stdin.write(`Content-Length: ${Buffer.byteLength(body)}\r\n\r\n${body}`);
  }
  function request(method, params) {
    return new Promise((resolve, reject) => {
      waiting.set(++count, ({ result, error }) =>
        error ? reject(new Error(error.message)) : resolve(result),
      );
      send({ id: count, method, params });
    });
  }
  server.stdout.on("data", (chunk) => {
    received = Buffer.concat([received, chunk]);
    for (;;) {
      const header = /^Content-Length: (\d+)\r\n\r\n/.exec(received.toString("latin1", 0, 40));
      const end = header ? header[0].length + Number(header[1]) : Infinity;
      if (received.length < end) return;
      const message = JSON.parse(received.toString("utf8", header[0].length, end));
      received = received.subarray(end);
      if (!message.method) waiting.get(message.id)(message);
      else if ("id" in message) send({ id: message.id, result: null });
    }
  });

  const uri = pathToFileURL(join(folder, "open.ts")).href;
  await request("initialize", {
    processId: process.pid,
    rootUri: pathToFileURL(folder).href,
    capabilities: {},
  });
  send({ method: "initialized", params: {} });
  send({
    method: "textDocument/didOpen",
    params: { textDocument: { uri, languageId: "typescript", version: 0, text: "" } },
  });

  function ask(method, program) {
    const contentChanges = [{ text: program.replace("‸", "") }];
    send({
      method: "textDocument/didChange",
      params: { textDocument: { uri, version: ++count }, contentChanges },
    });
    const before = program.slice(0, program.indexOf("‸")).split("\n");
    const position = { line: before.length - 1, character: before.at(-1).length };
    return request(`textDocument/${method}`, { textDocument: { uri }, position });
  }
  return {
    errors: async (program) => (await ask("diagnostic", program)).items.map(({ message }) => message),
    completions: async (program) => (await ask("completion", program))?.items.map(({ label }) => label) ?? [],
    hover: async (program) => (await ask("hover", program)).contents.value,
    async close() {
      await request("shutdown");
      send({ method: "exit" });
      server.stdin.end();
      await closed;
    },
  };
}
