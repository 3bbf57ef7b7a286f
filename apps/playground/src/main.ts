import { EXAMPLES, type Example } from './model/examples'
import { fromFragment, toFragment } from './model/link'
import { loadSaved, save } from './model/storage'
import { createShop } from './shop/api'
import { byId, element } from './view/dom'
import { createEditor } from './view/editor'
import { createFaultControls } from './view/faults'
import { clearNotice, notify } from './view/notice'
import { createWorkbench } from './workbench'

const examples = byId<HTMLSelectElement>('examples')
const faults = createFaultControls()
const editor = createEditor(() => {
  examples.value = ''
  workbench.check()
  keep()
})
const workbench = createWorkbench(editor, createShop(faults.read))

function open({
  title = '',
  config,
  repeat = 'once',
  faults: given,
}: Partial<Example> & { config: string }): void {
  examples.value = title
  editor.load(config)
  faults.set(given)
  byId<HTMLSelectElement>('repeat').value = repeat
  workbench.startOver()
}

/** Makes the editor's text the user's own config, which a reload then opens in place of a link. */
function keep(): void {
  try {
    save(editor.text())
    dropFragment()
  } catch (error) {
    notify('error', `Your changes are not being saved. ${(error as Error).message}`)
  }
}

function dropFragment(): void {
  if (location.hash) history.replaceState(null, '', location.pathname + location.search)
}

function openSaved(): void {
  let config: string | undefined
  try {
    config = loadSaved()
  } catch (error) {
    notify('error', (error as Error).message)
  }
  open(config === undefined ? EXAMPLES[0] : { config })
}

async function openLink(): Promise<void> {
  const { hash } = location
  if (!hash) return
  const onclick = (): void => {
    dropFragment()
    clearNotice()
    openSaved()
  }
  try {
    const config = await fromFragment(hash)
    if (hash !== location.hash) return
    open({ config })
    notify(
      'info',
      'This config came from a link. Nothing has been sent, and typed values were cleared. Before you run it, check where it sends: that is shown beside Run. Editing it replaces your saved config.',
      element('button', { type: 'button', onclick }, 'Back to my config'),
    )
  } catch (error) {
    notify('error', `The link was not opened. ${(error as Error).message}`)
  }
}

async function share(): Promise<void> {
  try {
    const value = new URL(await toFragment(editor.text()), location.href).href
    const link = element('input', { value, readOnly: true, ariaLabel: 'Link to this config' })
    notify('info', 'The link holds the config’s text, and none of the values typed under it.', link)
    link.focus()
    link.select()
  } catch (error) {
    notify('error', (error as Error).message)
  }
}

examples.append(
  new Option('Load an example…', ''),
  ...EXAMPLES.map(({ title }) => new Option(title)),
)
examples.addEventListener('change', () => {
  const example = EXAMPLES.find(({ title }) => title === examples.value)
  if (!example) return
  clearNotice()
  open(example)
  keep()
})
byId('share').addEventListener('click', share)
window.addEventListener('hashchange', openLink)

openSaved()
void openLink()
