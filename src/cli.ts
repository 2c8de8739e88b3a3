#!/usr/bin/env node
import { main } from "./cli/main.js";

// A reader that stops early, as `head` does, is no error.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") throw error;
});

const { status, output, complaint } = await main(process.argv.slice(2));
// The schema module may have left timers or sockets open, so the process is ended once all is written.
process.stderr.write(complaint ? `${complaint}\n` : "", () =>
  process.stdout.write(output ? `${output.trimEnd()}\n` : "", () => process.exit(status)),
);
