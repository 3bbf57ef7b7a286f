import { createRequire } from 'node:module'
import { Command, InvalidArgumentError, Option } from 'commander'
import { FORMATS } from './formats/format'

const MAX_CONCURRENCY = 256

const collect = (value: string, earlier: string[] = []): string[] => [...earlier, value]

function toConcurrency(text: string): number {
  if (/^[1-9]\d*$/.test(text) && Number(text) <= MAX_CONCURRENCY) return Number(text)
  throw new InvalidArgumentError(`It must be a whole number from 1 to ${MAX_CONCURRENCY}.`)
}

/** A command is loaded when it runs, so that one which reads no config does not wait for the loader. */
function lazily<Args extends unknown[]>(
  load: () => Promise<(...args: Args) => Promise<void>>,
): (...args: Args) => Promise<void> {
  return async (...args) => (await load())(...args)
}

/** The commands and their flags. Commander throws where it would exit. */
export function createProgram(): Command {
  const { version, description } = createRequire(import.meta.url)('../package.json')
  const program = new Command('kit').description(description).version(version).exitOverride()

  // Not --env-file: Node acts on that one itself, even after the script's name.
  const readingConfig = (usage: string): Command =>
    program
      .command(usage)
      .option('-e, --dotenv <file>', 'read variables from this file, not from .env', collect)
      .option('--overlay <name>', 'merge a file over the config: prod is api.prod.yaml', collect)

  readingConfig('run <file> [names...]')
    .description('send the named requests, or all of them, and print the results')
    .option('-p, --param <name=value>', 'set a query parameter', collect)
    .option('-P, --path-param <name=value>', 'fill in a :name of the path', collect)
    .option('-H, --header <name:value>', 'set a header, or with no value remove it', collect)
    .option('-b, --body <json>', 'replace the body; @file reads a file and @- standard input')
    .option('-m, --middleware <module>', "register a module's exported functions", collect)
    .option('-c, --concurrency <count>', 'how many requests run at once', toConcurrency, 1)
    .option('--continue-on-error', 'run the other requests after one fails')
    .addOption(
      new Option(
        '-f, --format <format>',
        'by default json, or by the extension of --output',
      ).choices(FORMATS),
    )
    .option('-o, --output <file>', 'write to a file, which is replaced only on success')
    .option('--dry-run', 'print the requests, with secrets hidden, and send nothing')
    .option('-v, --verbose', 'log every attempt to stderr, with secrets hidden')
    .action(lazily(async () => (await import('./commands/run')).run))

  readingConfig('validate <files...>')
    .description('check configs and send nothing')
    .action(lazily(async () => (await import('./commands/validate')).validate))

  readingConfig('list <file>')
    .description("print a config's requests")
    .addOption(
      new Option('-f, --format <format>', 'how to print them')
        .choices(FORMATS.filter((format) => format !== 'raw'))
        .default('table'),
    )
    .action(lazily(async () => (await import('./commands/list')).list))

  const readingDocument = (usage: string): Command =>
    program
      .command(usage)
      .option('--tag <tag>', "keep a document's operations with this tag; * is any text", collect)
      .option('--name <name>', 'keep those with this name or operationId; * is any text', collect)
      .option('--allow-remote', 'fetch the URLs that the document refers to')
      .option('--root <folder>', 'the folder whose files the document may refer to')
      .option('-v, --verbose', 'show every warning')

  readingDocument('init')
    .argument('[file]', 'a new .yaml or .json file', 'api.yaml')
    .description('write a starter config')
    .option('--from <document>', 'write a request for each operation of an OpenAPI document')
    .action(lazily(async () => (await import('./commands/init')).init))

  readingDocument('openapi <document>')
    .description('write typed endpoints for an OpenAPI document, which is a file or a URL')
    .option('-o, --output <file>', 'write to a file, which is replaced only on success')
    .option('--check', 'write nothing, and fail if that file is out of date')
    .option('--bigint', 'keep 64-bit integers exact, as number | bigint')
    .action(lazily(async () => (await import('./commands/openapi')).openapi))

  return program
}
