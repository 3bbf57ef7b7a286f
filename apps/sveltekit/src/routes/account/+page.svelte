<script lang="ts">
import { invalidate } from '$app/navigation'

const { data } = $props()
</script>

<output>{data.me.visitor} (answer {data.me.serial}), news {data.news.serial}</output>
<button type="button" onclick={() => invalidate(({ pathname }) => pathname === '/me')}>Refresh</button>
