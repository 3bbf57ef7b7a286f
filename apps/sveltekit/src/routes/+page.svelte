<script lang="ts">
const { data } = $props()
</script>

<output>{data.products.map(({ name }) => name).join(', ')}</output>
