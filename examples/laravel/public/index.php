<?php
// export DATABASE=/tmp/orders.sqlite3 APP_KEY=$(openssl rand -hex 16)
// php database/setup.php
// php -S 127.0.0.1:8000 -t public public/index.php

$app = require __DIR__ . '/../bootstrap/app.php';
$kernel = $app->make(Illuminate\Contracts\Http\Kernel::class);
$request = Illuminate\Http\Request::capture();
$kernel->terminate($request, $kernel->handle($request)->send());
