import { type Format, formatOne } from '../formats/format'
import { type ConfigFlags, openConfig } from '../input/config'
import { stdout } from '../output/sink'

/** `kit list`: a row for each request. */
export async function list(file: string, flags: ConfigFlags & { format: Format }): Promise<void> {
  const runner = openConfig(file, flags)
  const rows = Object.entries(runner.getConfig().requests).map(([name, request]) => ({
    name,
    method: request.method,
    path: runner.redact(request.path),
    description: runner.redact(request.description ?? ''),
  }))
  for await (const chunk of formatOne(flags.format, [rows])) await stdout.write(chunk)
}
