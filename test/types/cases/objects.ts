import * as c from "measurand/config";
import { typeOf } from "./expect.js";

declare function load<Value>(schema: c.Schema<Value>): Value;
const Server = c.object({ host: c.string(), port: c.port(), tls: c.boolean() });

typeOf(load(Server.pick("host", "port"))).is<{ host: string; port: number }>();
typeOf(load(Server.pick({ host: true }))).is<{ host: string }>();
typeOf(load(Server.pick({ host: true, port: true }))).is<{ host: string; port: number }>();
typeOf(load(Server.omit("host", "port"))).is<{ tls: boolean }>();
typeOf(load(Server.omit({ host: true }))).is<{ port: number; tls: boolean }>();
typeOf(load(Server.partial("host"))).is<{ host?: string | undefined; port: number; tls: boolean }>();
typeOf(load(Server.partial({ host: true }))).is<{ host?: string | undefined; port: number; tls: boolean }>();
typeOf(load(Server.pick({ host: true }).partial())).is<{ host?: string | undefined }>();

const address = { host: true, port: true } as const;
typeOf(load(Server.omit(address))).is<{ tls: boolean }>();

Server.pick("hots"); // error below: Argument of type '"hots"' is not assignable
Server.pick({ hots: true }); // error below: type '{ hots: boolean; }' is not assignable
Server.omit({ host: true, prot: true }); // error below: prot: boolean; }' is not assignable
Server.partial({ host: false }); // error below: type '{ host: boolean; }' is not assignable
