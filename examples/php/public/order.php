<?php
require __DIR__ . '/../common.php';
require __DIR__ . '/../orders.php';

if (!isset($_SESSION['user'])) {
    redirect('/login.php');
}

$id = (int) ($_GET['id'] ?? 0);
$address = "/order.php?id=$id";
$errors = [];
$order = read_order($id);
if (!$order) {
    http_response_code(404);
    exit('There is no such order.');
}

if ($_SERVER['REQUEST_METHOD'] === 'POST') {
    check_token();
    $order = posted_order();
    $errors = validate_order($order);
    if (!$errors) {
        write_order($id, $order);
        redirect($address);
    }
}

/** A field's name and, if it has a message, the attributes that point to that. */
function field(string $name): string
{
    global $errors;
    return "name=\"$name\"" . (isset($errors[$name]) ? " aria-invalid=\"true\" aria-describedby=\"$name-error\"" : '');
}

/** The place for a field's message. In a row, `$path` is relative to the row. */
function message(string $name, ?string $path = null): string
{
    global $errors;
    return sprintf('<small id="%s-error" data-error-for="%s">%s</small>', $name, $path ?? $name, e($errors[$name] ?? ''));
}

function line(int|string $i, array $line): void
{ ?>
  <div class="line">
    <input type="hidden" name="lines[<?= $i ?>][id]" value="<?= e($line['id']) ?>">
    <label>SKU <input <?= field("lines[$i][sku]") ?> value="<?= e($line['sku']) ?>" required></label>
    <?= message("lines[$i][sku]", 'sku') ?>
    <label>Qty <input <?= field("lines[$i][qty]") ?> type="number" value="<?= e($line['qty']) ?>" required></label>
    <?= message("lines[$i][qty]", 'qty') ?>
    <button type="button" data-repeat="up">Up</button>
    <button type="button" data-repeat="remove">Remove</button>
  </div>
<?php } ?>
<!doctype html>
<html lang="en">
<meta charset="utf-8">
<title>Orders</title>
<script type="module" src="/smart-form.php"></script>

<p id="notice" role="status"></p>
<smart-form action="<?= e($address) ?>" data="form" reply="merge">
  <form action="<?= e($address) ?>" method="post" enctype="multipart/form-data">
    <input type="hidden" name="csrf" value="<?= e($_SESSION['csrf']) ?>">
    <p data-error-for="" role="alert"></p>

    <div>
      <label for="title">Title</label>
      <input id="title" <?= field('title') ?> value="<?= e($order['title']) ?>" required>
      <?= message('title') ?>
    </div>
    <div>
      <label for="price">Price</label>
      <smart-number currency="USD">
        <input id="price" <?= field('price') ?> type="number" min="0" step="0.01" value="<?= e($order['price']) ?>" required>
      </smart-number>
      <?= message('price') ?>
    </div>
    <div><label><input name="paid" type="checkbox" value="1" <?= $order['paid'] ? 'checked' : '' ?>> Paid</label></div>
    <div>
      <label for="tags">Tags</label>
      <select id="tags" name="tags[]" multiple>
        <?php foreach (query('SELECT * FROM tags') as $tag): ?>
          <option value="<?= $tag['id'] ?>" <?= in_array($tag['id'], $order['tags']) ? 'selected' : '' ?>><?= e($tag['name']) ?></option>
        <?php endforeach ?>
      </select>
    </div>
    <div><label>Attachment <input <?= field('attachment') ?> type="file"></label> <?= message('attachment') ?></div>

    <smart-repeat name="lines">
      <template><?php line('', ['id' => '', 'sku' => '', 'qty' => '']) ?></template>
      <?php foreach ($order['lines'] as $i => $line) line($i, $line) ?>
      <button type="button" data-repeat="add">Add a line</button>
    </smart-repeat>

    <button type="submit">Save</button>
  </form>

  <?php if (isset($_GET['autosave'])): ?>
    <smart-autosave action="<?= e($address) ?>" data="form" draft="order-<?= $id ?>"></smart-autosave>
  <?php endif ?>
</smart-form>

<script type="module">
  const form = document.querySelector('smart-form');
  const notice = document.querySelector('#notice');
  form.addEventListener('submitted', () => (notice.textContent = 'Saved.'));
  form.addEventListener('submit-error', ({ detail }) => (notice.textContent = detail.error.message));
</script>
</html>
