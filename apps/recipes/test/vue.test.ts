import './dom'
import { expect, it, onTestFinished } from 'vitest'
import { createApp, h, ref } from 'vue'
import { useUser } from '../src/vue'
import { eventually, serveUsers } from './users'

/** Shows the user of `id`, or unmounts the component at `null`, and records every render. */
function mount() {
  const id = ref(1)
  const renders = []
  const Profile = {
    props: ['id'],
    setup(props) {
      const { data, error } = useUser(() => props.id)
      return () => {
        const failure = error.value && `${error.value.name} ${error.value.status}`
        const text = failure ?? data.value?.name ?? 'loading'
        renders.push(`${props.id}: ${text}`)
        return text
      }
    },
  }
  const container = document.createElement('div')
  const app = createApp(() => id.value && h(Profile, { id: id.value }))
  app.mount(container)
  onTestFinished(() => app.unmount())
  const shows = (text) => eventually(() => expect(container.textContent).toBe(text))
  return { id, renders, shows }
}

it.each([
  [200, 'user 1'],
  [404, 'HttpError 404'],
])('shows the outcome of a %i, and never under a new id', async (status, text) => {
  const server = await serveUsers()
  const view = mount()
  await server.answer(1, status)
  await view.shows(text)
  view.id.value = 2
  await server.answer(2)
  await view.shows('user 2')
  expect(view.renders).toEqual(['1: loading', `1: ${text}`, '2: loading', '2: user 2'])
})

it('closes the connection on unmount', async () => {
  const server = await serveUsers()
  const view = mount()
  const call = await server.pending(1)
  view.id.value = null
  await eventually(() => expect(call.closed).toBe(true))
})

it('closes the connection when the id changes', async () => {
  const server = await serveUsers()
  const view = mount()
  const call = await server.pending(1)
  view.id.value = 2
  await eventually(() => expect(call.closed).toBe(true))
  await server.answer(2)
  await view.shows('user 2')
  expect(view.renders).toEqual(['1: loading', '2: loading', '2: user 2'])
})
