<script lang="ts">
import { onMount } from 'svelte'

const { children } = $props()
let hydrated = $state(false)
onMount(() => {
  hydrated = true
})
</script>

<nav><a href="/">Products</a> <a href="/account">Account</a> <a href="/server">Server</a></nav>
<main data-hydrated={hydrated}>{@render children()}</main>
