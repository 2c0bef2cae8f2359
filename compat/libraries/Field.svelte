<script>
  let { required, disabled } = $props();
  let text = $state('one');
</script>

<input name="f" defaultValue="one" bind:value={text} {required} {disabled} />
