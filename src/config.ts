export type { CollectionDescriptor, NonEmpty } from "./config-io/descriptors/collections.js";
export { array, record, set, tuple } from "./config-io/descriptors/collections.js";
export { lazy, oneOf, schema, tagged, unknown } from "./config-io/descriptors/combinators.js";
export { date } from "./config-io/descriptors/date.js";
export type { Descriptor } from "./config-io/descriptors/descriptor.js";
export type { HostPort } from "./config-io/descriptors/host-port.js";
export { hostPort } from "./config-io/descriptors/host-port.js";
export { type MultiHostUrl, multiHostUrl } from "./config-io/descriptors/multi-host-url.js";
export type { ObjectDescriptor, OptionalFields, RequiredFields } from "./config-io/descriptors/object.js";
export { object } from "./config-io/descriptors/object.js";
export type { QuantityDescriptor } from "./config-io/descriptors/quantities.js";
export { point, quantity } from "./config-io/descriptors/quantities.js";
export type { NumberDescriptor, StringDescriptor } from "./config-io/descriptors/scalars.js";
export {
  bigint,
  boolean,
  enumeration as enum,
  integer,
  literal,
  number,
  port,
  string,
} from "./config-io/descriptors/scalars.js";
export { url } from "./config-io/descriptors/url.js";
export { uuid } from "./config-io/descriptors/uuid.js";
export { toJsonSchema } from "./config-io/documents/json-schema.js";
export { toMarkdown } from "./config-io/documents/markdown.js";
export { toSample } from "./config-io/documents/sample.js";
export type { Changes, EditOptions } from "./config-io/edit/changes.js";
export { edit } from "./config-io/edit/edit.js";
export { type EditFileOptions, editFile } from "./config-io/edit/file.js";
export type { WriteOptions } from "./config-io/encode/encoding.js";
export type { Format } from "./config-io/formats/format.js";
export { ConfigError } from "./config-io/load/config-error.js";
export { formatErrors } from "./config-io/load/format-errors.js";
export { formatReport } from "./config-io/load/format-report.js";
export { type LoadResult, load, loadAsync, loadOrThrow } from "./config-io/load/load.js";
export type { LoadOptions } from "./config-io/load/options.js";
export type { ConfigProblem } from "./config-io/load/problems.js";
export type { Report, ReportedKey, ReportedValue } from "./config-io/load/report.js";
export type { UnusedKey } from "./config-io/load/unused.js";
export { type Watcher, type WatchOptions, watch } from "./config-io/load/watch.js";
export { isSecretName } from "./config-io/secrets/names.js";
export { Secret } from "./config-io/secrets/secret.js";
export { type ArgsOptions, fromArgs } from "./config-io/sources/args.js";
export { type DirectoryOptions, fromDirectory } from "./config-io/sources/directory.js";
export { type EnvOptions, fromEnv } from "./config-io/sources/env.js";
export { type FileOptions, fromFile } from "./config-io/sources/file.js";
export { fromFunction } from "./config-io/sources/function.js";
export { fromObject } from "./config-io/sources/object.js";
export type { Source, SourceOptions } from "./config-io/sources/source.js";
export { fromText, type TextOptions } from "./config-io/sources/text.js";
export type { Infer, Schema } from "./config-io/spec/schema.js";
export { writeFile } from "./config-io/write/file.js";
export { write } from "./config-io/write/write.js";

// This lets the compiler name `Quantity` in the declarations of a module that imports only this entry.
export type {} from "./index.js";
