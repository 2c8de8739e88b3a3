// Starts the module that docs/platforms.md shows.
import "reflect-metadata";
import { NestFactory } from "@nestjs/core";
import { toDelay } from "measurand";
import * as c from "measurand/config";
import { App, Uploads } from "./app.module.js";

NestFactory.createApplicationContext(App, { logger: ["error"] }).then((app) => {
  const { config } = app.get(Uploads);
  const { upload } = c.loadOrThrow(
    c.object({ upload: c.quantity("B") }),
    c.fromText('upload = "2 MB"', "toml"),
  );
  const password = config.get("password", { infer: true });
  console.log(toDelay(config.get("timeout", { infer: true })), upload.in("kB"), password.reveal());
});
