import { relative } from 'node:path'
import ts from 'typescript'

/** Type-checks files as the source is checked. `texts` holds any that are not on disk, by name. */
export function diagnose(files, texts = {}) {
  const { config } = ts.readConfigFile('tsconfig.json', ts.sys.readFile)
  const { options } = ts.parseJsonConfigFileContent(config, ts.sys, process.cwd())
  const host = ts.createCompilerHost(options)
  host.readFile = (file) => texts[file] ?? ts.sys.readFile(file)
  const program = ts.createProgram(files, { ...options, jsx: ts.JsxEmit.ReactJSX }, host)
  return files
    .map((file) => program.getSourceFile(file))
    .flatMap((source) => [
      ...program.getSyntacticDiagnostics(source),
      ...program.getSemanticDiagnostics(source),
    ])
    .map(({ file, start, length, messageText }) => ({
      file: relative('.', file.fileName),
      line: file.getLineAndCharacterOfPosition(start).line + 1,
      underlined: file.text.slice(start, start + length),
      message: ts.flattenDiagnosticMessageText(messageText, '\n'),
    }))
}

/** Type-checks files as the source is checked, and returns one line for each fault. */
export function typeErrors(files) {
  return diagnose(files).map(({ file, line, message }) => `${file}:${line} ${message}`)
}
