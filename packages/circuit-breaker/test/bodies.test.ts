import { circuitBreaker } from '@kit/circuit-breaker'
import { createClient, NetworkError } from '@kit/core'
import { describe, expect, it } from 'vitest'
import { handlers, rejection, serve } from '#test'

const isFailure = async ({ response }) => (await response.json()).isBroken

describe.each(handlers)('when isFailure reads the body on %s', (_name, fetchHandler) => {
  const connect = () =>
    createClient({ fetchHandler, plugins: [circuitBreaker({ threshold: 1, isFailure })] })

  it('the caller still gets it', async () => {
    const { url } = await serve((_req, res) => res.end('{"isBroken":true}'))
    const client = connect()
    expect(await (await client(url)).json()).toEqual({ isBroken: true })
    expect(client.circuit.state(url)).toBe('open')
  })

  it('a cut is a failure', async () => {
    const { url } = await serve((req, res) => res.write('{', () => req.socket.destroy()))
    const client = connect()
    expect(await rejection(client(url))).toBeInstanceOf(NetworkError)
    expect(client.circuit.state(url)).toBe('open')
  })
})
