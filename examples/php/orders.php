<?php

function read_order(int $id): ?array
{
    $order = query('SELECT * FROM orders WHERE id = ?', [$id])->fetch();
    return $order ? $order + [
        'tags' => query('SELECT tag_id FROM order_tag WHERE order_id = ?', [$id])->fetchAll(PDO::FETCH_COLUMN),
        'lines' => query('SELECT * FROM lines WHERE order_id = ? ORDER BY position', [$id])->fetchAll(),
    ] : null;
}

function posted_order(): array
{
    return [
        'title' => trim($_POST['title'] ?? ''),
        'price' => $_POST['price'] ?? '',
        'paid' => (int) isset($_POST['paid']),
        'tags' => $_POST['tags'] ?? [],
        'lines' => array_map(
            fn ($line) => $line + ['id' => '', 'sku' => '', 'qty' => ''],
            array_values($_POST['lines'] ?? []),
        ),
    ];
}

/** Messages by the name of their field. */
function validate_order(array $order): array
{
    $errors = [];
    if ($order['title'] === '') {
        $errors['title'] = 'A title is required.';
    }
    if (!preg_match('/^\d+(\.\d\d?)?$/D', $order['price'])) {
        $errors['price'] = 'Give a price such as 12.50.';
    }
    foreach ($order['lines'] as $i => $line) {
        if (!preg_match('/^[A-Z0-9-]+$/D', $line['sku'])) {
            $errors["lines[$i][sku]"] = 'Use capitals, digits and dashes.';
        }
        if (!filter_var($line['qty'], FILTER_VALIDATE_INT, ['options' => ['min_range' => 1]])) {
            $errors["lines[$i][qty]"] = 'Order at least one.';
        }
    }
    if (!in_array($_FILES['attachment']['error'] ?? UPLOAD_ERR_NO_FILE, [UPLOAD_ERR_OK, UPLOAD_ERR_NO_FILE])) {
        $errors['attachment'] = 'The file did not arrive.';
    }
    return $errors;
}

function write_order(int $id, array $order): void
{
    global $db;
    $attachment = null;
    if (is_uploaded_file($_FILES['attachment']['tmp_name'] ?? '')) {
        $attachment = bin2hex(random_bytes(16));
        is_dir(UPLOADS) || mkdir(UPLOADS);
        move_uploaded_file($_FILES['attachment']['tmp_name'], UPLOADS . "/$attachment");
    }

    $db->beginTransaction();
    query(
        'UPDATE orders SET title = ?, price = ?, paid = ?, attachment = coalesce(?, attachment) WHERE id = ?',
        [$order['title'], $order['price'], $order['paid'], $attachment, $id],
    );
    query('DELETE FROM order_tag WHERE order_id = ?', [$id]);
    foreach ($order['tags'] as $tag) {
        query('INSERT INTO order_tag SELECT ?, id FROM tags WHERE id = ?', [$id, $tag]);
    }

    $known = query('SELECT id FROM lines WHERE order_id = ?', [$id])->fetchAll(PDO::FETCH_COLUMN);
    foreach (array_diff($known, array_column($order['lines'], 'id')) as $gone) {
        query('DELETE FROM lines WHERE id = ?', [$gone]);
    }
    foreach ($order['lines'] as $i => $line) {
        query(
            'REPLACE INTO lines (id, order_id, sku, qty, position) VALUES (?, ?, ?, ?, ?)',
            [in_array($line['id'], $known) ? $line['id'] : null, $id, $line['sku'], $line['qty'], $i + 1],
        );
    }
    $db->commit();
}
