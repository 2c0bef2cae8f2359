<?php

// Debian's packages stand in for Composer's vendor/autoload.php.
require_once 'Illuminate/autoload.php';
spl_autoload_register(function (string $class) {
    $file = __DIR__ . '/../' . lcfirst(strtr($class, '\\', '/')) . '.php';
    if (str_starts_with($class, 'App\\') && is_file($file)) {
        require $file;
    }
});

$app = new Illuminate\Foundation\Application(dirname(__DIR__));
$app->useStoragePath(dirname(getenv('DATABASE') ?: exit('Set DATABASE to the path of a SQLite file.')));
$app->singleton(Illuminate\Contracts\Http\Kernel::class, App\Http\Kernel::class);
$app->singleton(Illuminate\Contracts\Debug\ExceptionHandler::class, Illuminate\Foundation\Exceptions\Handler::class);

return $app;
