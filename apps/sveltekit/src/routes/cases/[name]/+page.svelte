<script lang="ts">
const { data } = $props()
</script>

<output>{JSON.stringify(data.result)}</output>
