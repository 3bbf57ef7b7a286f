/** What the callers and the server saw, to compare two plays of one scenario. */
export function storyOf({ calls, exchanges }): string {
  return JSON.stringify([
    calls.map(({ response, text, failure, waits, events }) => [
      response?.status,
      text,
      failure?.error?.name,
      waits,
      [...events],
    ]),
    exchanges.map(({ method, url, headers, sentAt, pulled }) => [
      `${method} ${url} ${Object.keys(headers)}`,
      sentAt,
      pulled,
    ]),
  ])
}
