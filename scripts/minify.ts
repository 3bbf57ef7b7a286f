import { readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { build, type PluginBuild } from 'esbuild'

/**
 * Writes `dist/<entry>.min.js`, a module that a page can load with no bundler. Dependencies are
 * bundled in. Peers stay bare imports, so that an import map gives every plugin the same core. What
 * a plugin uses of `@kit/core/plugin` is bundled in too, so the map needs one line for each package.
 */
export async function minify(entry: string, peers: string[]): Promise<void> {
  const outfile = `dist/${entry}.min.js`
  const { metafile } = await build({
    entryPoints: [`dist/${entry}.js`],
    outfile,
    bundle: true,
    minify: true,
    format: 'esm',
    target: 'es2022',
    platform: 'browser',
    plugins: [{ name: 'peers', setup: (bundler) => keepBare(bundler, peers) }],
    metafile: true,
  })
  const bundled = new Set(
    Object.keys(metafile.inputs).flatMap(
      (path) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(path) ?? [],
    ),
  )
  if (bundled.size) writeFileSync(`${outfile}.LICENSE.txt`, [...bundled].map(notice).join('\n'))
}

/** esbuild's own `external` would cover a package's subpaths as well. */
function keepBare(bundler: PluginBuild, names: string[]): void {
  bundler.onResolve({ filter: /^[^.]/ }, ({ path }) =>
    names.includes(path) ? { path, external: true } : undefined,
  )
}

/** A copy of someone else's code must come with their licence. */
function notice(folder: string): string {
  const name = folder.replace(/^.*node_modules\//, '')
  const file = readdirSync(folder).find((entry) => /^licen[sc]e/i.test(entry))
  if (!file) throw new Error(`${name} is bundled into a minified build but has no licence file`)
  return `${name}\n\n${readFileSync(`${folder}/${file}`, 'utf8')}`
}
