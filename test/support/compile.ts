import { relative } from 'node:path'
import ts from 'typescript'

/** Type-checks files as the source is checked, and returns one line for each fault. */
export function typeErrors(files) {
  const { config } = ts.readConfigFile('tsconfig.json', ts.sys.readFile)
  const { options } = ts.parseJsonConfigFileContent(config, ts.sys, process.cwd())
  const program = ts.createProgram(files, { ...options, jsx: ts.JsxEmit.ReactJSX })
  return files
    .map((file) => program.getSourceFile(file))
    .flatMap((source) => [
      ...program.getSyntacticDiagnostics(source),
      ...program.getSemanticDiagnostics(source),
    ])
    .map(({ file, start, messageText }) => {
      const line = file.getLineAndCharacterOfPosition(start).line + 1
      return `${relative('.', file.fileName)}:${line} ${ts.flattenDiagnosticMessageText(messageText, '\n')}`
    })
}
