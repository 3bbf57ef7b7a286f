<script lang="ts">
const { data } = $props()
</script>

<output>{data.greetings.map(({ visitor }) => visitor).join(' ')}</output>
