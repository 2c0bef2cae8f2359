<?php
// DATABASE=/tmp/orders.sqlite3 php -S 127.0.0.1:8000 -t public

session_start(['cookie_httponly' => true, 'cookie_samesite' => 'Lax']);
$_SESSION['csrf'] ??= bin2hex(random_bytes(32));

define('DATABASE', getenv('DATABASE') ?: exit('Set DATABASE to the path of a SQLite file.'));
define('UPLOADS', dirname(DATABASE) . '/uploads');

$isNew = !file_exists(DATABASE);
$db = new PDO('sqlite:' . DATABASE, options: [PDO::ATTR_DEFAULT_FETCH_MODE => PDO::FETCH_ASSOC]);
if ($isNew) {
    $db->exec(file_get_contents(__DIR__ . '/schema.sql'));
}

function query(string $sql, array $values = []): PDOStatement
{
    global $db;
    $statement = $db->prepare($sql);
    $statement->execute($values);
    return $statement;
}

function e(mixed $text): string
{
    return htmlspecialchars((string) $text);
}

function redirect(string $address): never
{
    header("Location: $address");
    exit;
}

function check_token(): void
{
    if (!hash_equals($_SESSION['csrf'], (string) ($_POST['csrf'] ?? ''))) {
        http_response_code(403);
        exit('The CSRF token is wrong.');
    }
}
