/** The values of one header in a list of lower-case names, each followed by its value. */
export function valuesOf(headers: string[], name: string): string[] {
  const values: string[] = []
  for (let index = 0; index < headers.length; index += 2)
    if (headers[index] === name) values.push(headers[index + 1] as string)
  return values
}
