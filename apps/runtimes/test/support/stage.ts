import { cp, mkdir, mkdtemp, readFile, realpath, rm, symlink, writeFile } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { build } from 'esbuild'

const app = fileURLToPath(new URL('../..', import.meta.url))
const readManifest = async (folder) => JSON.parse(await readFile(`${folder}/package.json`, 'utf8'))

/** Copies what the package publishes, and links what it depends on. */
async function install(name, root) {
  const source = await realpath(join(app, 'node_modules', name))
  const { files, dependencies = {} } = await readManifest(source)
  for (const file of ['package.json', ...files])
    await cp(join(source, file), join(root, 'node_modules', name, file), { recursive: true })
  for (const dependency of Object.keys(dependencies)) {
    const link = join(root, 'node_modules', name, 'node_modules', dependency)
    await mkdir(dirname(link), { recursive: true })
    await symlink(await realpath(join(source, 'node_modules', dependency)), link)
  }
}

/**
 * Lays the suite out as an app outside the checkout. Inside it, Bun and esbuild would follow the
 * `paths` in tsconfig.json to the packages' source.
 */
export default async function stage(project) {
  const root = await mkdtemp(join(tmpdir(), 'kit-runtimes-'))
  const kit = Object.entries((await readManifest(app)).devDependencies).filter(([name]) =>
    name.startsWith('@kit/'),
  )
  const manifest = { type: 'module', dependencies: Object.fromEntries(kit) }
  await writeFile(join(root, 'package.json'), JSON.stringify(manifest))
  for (const [name] of kit) await install(name, root)
  for (const folder of ['suite', 'hosts'])
    await cp(join(app, folder), join(root, folder), { recursive: true })

  // Workers are deployed as bundles, and a service worker cannot use an import map.
  await build({
    absWorkingDir: root,
    entryPoints: ['hosts/workerd.js', 'hosts/service-worker.js'],
    outdir: '.',
    bundle: true,
    format: 'esm',
    conditions: ['workerd', 'worker'],
  })
  project.provide('root', root)
  return () => rm(root, { recursive: true })
}
