// TypeScript's language service on one open file, driven as an editor drives it.
import { join } from "node:path";

/** Each request is a keystroke: the file changes, so the service makes a new checker and keeps the other files. */
export function openService(ts, folder, settings = {}) {
  const path = join(folder, "open.ts").replaceAll("\\", "/");
  const { options } = ts.convertCompilerOptionsFromJson(
    { strict: true, module: "nodenext", target: "es2022", lib: ["es2022"], types: [], ...settings },
    folder,
  );
  let [text, version] = ["", 0];
  const service = ts.createLanguageService({
    ...ts.sys,
    useCaseSensitiveFileNames: () => ts.sys.useCaseSensitiveFileNames,
    getCurrentDirectory: () => folder,
    getCompilationSettings: () => options,
    getDefaultLibFileName: ts.getDefaultLibFilePath,
    getProjectVersion: () => `${version}`,
    getScriptFileNames: () => [path],
    getScriptVersion: (name) => `${name === path ? version : 0}`,
    getScriptSnapshot: (name) => ts.ScriptSnapshot.fromString(name === path ? text : ts.sys.readFile(name)),
  });
  /** Gives the place of the cursor, which is written `‸`. */
  const type = (next) => {
    [text, version] = [next.replace("‸", ""), version + 1];
    return next.indexOf("‸");
  };
  return {
    errors(program) {
      type(program);
      return service
        .getSemanticDiagnostics(path)
        .map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, "\n"));
    },
    completions: (program) =>
      service.getCompletionsAtPosition(path, type(program), {})?.entries.map(({ name }) => name) ?? [],
    hover: (program) =>
      ts.displayPartsToString(service.getQuickInfoAtPosition(path, type(program))?.displayParts),
    instantiations: () => service.getProgram().getInstantiationCount(),
    close: () => service.dispose(),
  };
}
