import { stringifyExactJson } from '@kit/core/plugin'

export { parseExactJson as parseJson } from '@kit/core/plugin'

/** The body for a pipeline's result. It is empty if the steps left nothing. */
export function stringifyJson(data: unknown): string {
  return data === undefined ? '' : stringifyExactJson(data)
}
