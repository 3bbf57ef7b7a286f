import { build } from 'esbuild'

/** The minified browser bundle of some imports, given as names by package. */
export async function bundle(
  imports: Partial<Record<string, string>>,
  resolveDir: string,
): Promise<Uint8Array> {
  const contents = Object.entries(imports)
    .map(([from, names]) => `export { ${names} } from '${from}'`)
    .join('\n')
  const { outputFiles } = await build({
    stdin: { contents, resolveDir },
    // Without the root tsconfig's paths, the imports resolve to the built packages.
    tsconfigRaw: {},
    bundle: true,
    minify: true,
    format: 'esm',
    platform: 'browser',
    write: false,
  })
  return Buffer.concat(outputFiles.map((file) => file.contents))
}
