import { type MaybeRefOrGetter, type Ref, shallowRef, toValue, watchEffect } from 'vue'
import { api, type User } from './api'

/** Loads a user. Both `data` and `error` are undefined until the call settles. */
export function useUser(id: MaybeRefOrGetter<number>): {
  data: Ref<User | undefined>
  error: Ref<Error | undefined>
} {
  const data = shallowRef<User>()
  const error = shallowRef<Error>()

  watchEffect(async (onCleanup) => {
    const controller = new AbortController()
    const { signal } = controller
    onCleanup(() => controller.abort())
    data.value = error.value = undefined
    try {
      const result = await api.getUser({ pathParams: { id: toValue(id) }, signal })
      if (!signal.aborted) data.value = result.data
    } catch (failure) {
      if (!signal.aborted) error.value = failure as Error
    }
  })

  return { data, error }
}
