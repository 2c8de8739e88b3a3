// Other people's parsers. The build compiles each into the package, at the version that package.json pins, as
// the readers rely on more than is documented. Each has a file of its own, which Node loads on first use.
export { jsoncParser } from "./parsers.json.js";
export { propertiesParser } from "./parsers.properties.js";
export { tomlParser } from "./parsers.toml.js";
export { yamlParser } from "./parsers.yaml.js";
