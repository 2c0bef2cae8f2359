<?php
require __DIR__ . '/../common.php';

if ($_SERVER['REQUEST_METHOD'] === 'POST') {
    check_token();
    // One fixed account stands in for a table of users.
    if (($_POST['username'] ?? '') === 'demo' && ($_POST['password'] ?? '') === 'demo') {
        session_regenerate_id(true);
        $_SESSION['user'] = 'demo';
        redirect('/order.php?id=1');
    }
}
?>
<!doctype html>
<html lang="en">
<meta charset="utf-8">
<title>Sign in</title>

<form method="post">
  <input type="hidden" name="csrf" value="<?= e($_SESSION['csrf']) ?>">
  <label>Username <input name="username"></label>
  <label>Password <input name="password" type="password"></label>
  <button>Sign in</button>
</form>
</html>
