import { readFile } from 'node:fs/promises'
import { CommandError, fileProblem } from '../exit'
import { type DocumentFlags, fromDocument } from '../input/document'
import { isSameFile, openFile } from '../output/file'
import { stdout } from '../output/sink'

interface OpenApiFlags extends DocumentFlags {
  output?: string
  check?: boolean
  bigint?: boolean
}

/** `kit openapi`: writes the endpoints of a document, or checks that a file still has them. */
export async function openapi(document: string, flags: OpenApiFlags): Promise<void> {
  const { output, check, bigint } = flags
  if (check && !output)
    throw new CommandError('usage', '--check needs the file to check, as --output')
  if (output && isSameFile(document, output))
    throw new CommandError('usage', 'The output would replace the document')

  const { text } = await fromDocument(flags, ({ generateEndpoints }, options) =>
    generateEndpoints(document, { ...options, bigint }),
  )
  if (output && check) return checkFile(output, text)
  const sink = output === undefined ? stdout : await openFile(output)
  try {
    await sink.write(text)
    await sink.commit()
  } finally {
    await sink.close()
  }
}

async function checkFile(file: string, wanted: string): Promise<void> {
  const cure = 'Run the same command without --check'
  const found = await readFile(file, 'utf8').catch((error) => {
    throw new CommandError('other', `Cannot read ${file}: ${fileProblem(error)}. ${cure}`)
  })
  // Git and editors on Windows may add these.
  const lines = found.replace(/^\uFEFF/, '').split(/\r?\n/)
  if (lines.join('\n') === wanted) return
  const wantedLines = wanted.split('\n')
  const line = lines.findIndex((text, index) => text !== wantedLines[index]) + 1 || lines.length
  throw new CommandError('other', `${file} is out of date, from line ${line}. ${cure}`)
}
