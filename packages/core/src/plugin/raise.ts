/** Runs a hook that nobody waits for. What it throws is ignored, since there is nobody left to tell. */
export async function raiseQuietly(hook: () => unknown): Promise<void> {
  try {
    await hook()
  } catch {
    // The call has moved on, or has failed already.
  }
}
