// Reads a document and the files that it refers to. A file that cannot be had is no fault until
// something needs it, since examples and vendors' extensions refer to files too.
import { realpath, stat } from 'node:fs/promises'
import { dirname, isAbsolute, relative, resolve, sep } from 'node:path'
import { fileURLToPath, pathToFileURL } from 'node:url'
import { parseUrl, redactUrl } from '@kit/core/plugin'
import { Document } from './document'
import { MAX_FILES, MAX_MIB, MIB } from './limits'
import { Node } from './node'
import { parseData } from './parse'
import { OpenApiError } from './problems'
import { ReadError, readLocal, readRemote, toReadError } from './read'
import { Report } from './report'
import { createScanner } from './scan'

/** A path, an `http` or `https` URL, or a document that has already been parsed. */
export type Source = string | URL | object

export interface LoadOptions {
  /** Fetch the URLs that the document refers to. Default: `false`. */
  allowRemote?: boolean | undefined
  /** The folder whose files the document may refer to. Default: the working folder, and its own. */
  root?: string | undefined
}

export async function loadDocument(source: Source, options: LoadOptions): Promise<Document> {
  const report = new Report()
  let room = MAX_MIB * MIB

  async function open(wanted: URL): Promise<Node> {
    const name = nameOf(wanted)
    const { text, size, url } = await (isLocal(wanted) ? readLocal : readRemote)(wanted, room)
    room -= size
    const data = parseData(text, name, (problem) => report.addWarning(problem))
    return new Node(data, { url, name, text, report })
  }

  const isAddress = typeof source === 'string' || source instanceof URL
  const start = isAddress ? toUrl(source) : pathToFileURL('document')
  const root = isAddress
    ? await open(start).catch((error) => {
        if (error instanceof OpenApiError) throw error
        throw new OpenApiError([
          { file: nameOf(start), message: `Cannot be read: ${toReadError(error).message}` },
        ])
      })
    : new Node(source, { url: start, name: 'document', text: undefined, report })

  const document = new Document(root)
  const scan = createScanner()
  const folders = options.root
    ? [options.root]
    : ['.', ...(isLocal(start) ? [dirname(fileURLToPath(start))] : [])]
  const files = [root]
  for (const file of files) {
    const { references, targets, mappers } = scan(file)
    for (const target of targets) document.addTarget(target)
    for (const schema of mappers) document.mappers.push(schema)
    for (const reference of references) {
      const url = parseUrl(reference.replace(/#.*/s, ''), file.file.url)
      if (!url || document.knows(url)) continue
      if (document.size > MAX_FILES)
        root.refuse(`It refers to over ${MAX_FILES.toLocaleString('en')} files`)
      const opened = await checkAccess(url, file.file.url, folders, options)
        .then(() => open(url))
        .catch((error) => (error instanceof OpenApiError ? error : toReadError(error)))
      document.addFile(url, opened)
      if (opened instanceof Node) files.push(opened)
    }
  }
  return document
}

/** A document must not be able to copy a user's other files into its output, or probe a network. */
async function checkAccess(
  url: URL,
  from: URL,
  folders: string[],
  { allowRemote }: LoadOptions,
): Promise<void> {
  if (/^https?:$/.test(url.protocol)) {
    if (allowRemote) return
    throw new ReadError('it is remote. To fetch it, pass --allow-remote')
  }
  if (!isLocal(url) || !isLocal(from) || url.host)
    throw new ReadError('a reference cannot lead there')
  if (!/\.(jsonc?|ya?ml)$/i.test(url.pathname))
    throw new ReadError('its name does not end in .json, .yaml or .yml')
  const path = await realpath(url)
  const allowed = await Promise.all(folders.map((folder) => realpath(folder)))
  if (!allowed.some((folder) => isInside(folder, path)))
    throw new ReadError('it is outside the allowed folder. Name a wider one with --root')
  if (!(await stat(path)).isFile()) throw new ReadError('it is not a file')
}

function isInside(folder: string, path: string): boolean {
  const way = relative(folder, path)
  return !isAbsolute(way) && way.split(sep)[0] !== '..'
}

function isLocal(url: URL): boolean {
  return url.protocol === 'file:'
}

function toUrl(source: string | URL): URL {
  if (source instanceof URL) return source
  return (/^(https?|file):\/\//i.test(source) && parseUrl(source)) || pathToFileURL(resolve(source))
}

function nameOf(url: URL): string {
  if (!isLocal(url)) return redactUrl(url.href)
  const path = fileURLToPath(url)
  return isInside('.', path) ? relative('.', path) : path
}
