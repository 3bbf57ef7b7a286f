import { randomUUID } from 'node:crypto'
import { existsSync, realpathSync, rmSync, type Stats } from 'node:fs'
import { access, constants, open, realpath, rename, stat } from 'node:fs/promises'
import { dirname, join } from 'node:path'
import { isatty } from 'node:tty'
import { onExit } from '../signals'
import { type Sink, writeError } from './sink'

/** Whether two paths lead to one existing file. */
export function isSameFile(one: string, other: string): boolean {
  return existsSync(one) && existsSync(other) && realpathSync(one) === realpathSync(other)
}

/**
 * Opens a file that keeps its old content until `commit`. The new content goes to a draft beside
 * it, because a rename is atomic only within one file system.
 */
export async function openFile(path: string): Promise<Sink> {
  const fail = (error: unknown): never => {
    throw writeError(path, error)
  }
  if (/(^|[/\\])$/.test(path)) fail('it is not the name of a file')
  const old = await stat(path).catch((error) => (error.code === 'ENOENT' ? undefined : fail(error)))
  const sink = await (old && !old.isFile() ? openDevice(path) : openDraft(path, old)).catch(fail)
  return {
    ...sink,
    write: (chunk) => sink.write(chunk).catch(fail),
    commit: () => sink.commit().catch(fail),
  }
}

/** A device or a named pipe must be written to and never replaced. */
async function openDevice(path: string): Promise<Sink> {
  const file = await open(path, 'w')
  return {
    isTerminal: isatty(file.fd),
    write: (chunk) => file.writeFile(chunk),
    commit: async () => {},
    close: () => file.close(),
  }
}

async function openDraft(path: string, old: Stats | undefined): Promise<Sink> {
  // A rename would replace a read-only file, and a link in place of the file that it leads to.
  if (old) await access(path, constants.W_OK)
  const target = old ? await realpath(path) : path
  const draft = join(dirname(target), `.kit-${randomUUID()}.tmp`)
  const remove = (): void => rmSync(draft, { force: true })
  const forget = onExit(remove)
  const file = await open(draft, 'wx', old?.mode)
  return {
    isTerminal: false,
    write: (chunk) => file.writeFile(chunk),
    async commit() {
      // The umask may have narrowed the mode that `open` was given.
      if (old) await file.chmod(old.mode)
      await file.sync()
      await file.close()
      await rename(draft, target)
    },
    async close() {
      await file.close()
      remove()
      forget()
    },
  }
}
