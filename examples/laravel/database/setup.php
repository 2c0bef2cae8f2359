<?php

use App\Models\Order;
use App\Models\Tag;
use Illuminate\Database\Schema\Blueprint;
use Illuminate\Support\Facades\DB;
use Illuminate\Support\Facades\File;
use Illuminate\Support\Facades\Hash;
use Illuminate\Support\Facades\Schema;

$app = require __DIR__ . '/../bootstrap/app.php';
$app->instance('request', new Illuminate\Http\Request());
$app->make(Illuminate\Contracts\Http\Kernel::class)->bootstrap();

touch(env('DATABASE'));
File::ensureDirectoryExists(config('session.files'));
File::ensureDirectoryExists(config('view.compiled'));

Schema::create('users', function (Blueprint $table) {
    $table->id();
    $table->string('username')->unique();
    $table->string('password');
});
Schema::create('orders', function (Blueprint $table) {
    $table->id();
    $table->string('title');
    $table->decimal('price', 10, 2);
    $table->boolean('paid');
    $table->string('attachment')->nullable();
});
Schema::create('lines', function (Blueprint $table) {
    $table->id();
    $table->foreignId('order_id')->constrained();
    $table->string('sku');
    $table->integer('qty');
    $table->integer('position');
});
Schema::create('tags', function (Blueprint $table) {
    $table->id();
    $table->string('name');
});
Schema::create('order_tag', function (Blueprint $table) {
    $table->foreignId('order_id')->constrained();
    $table->foreignId('tag_id')->constrained();
});

DB::table('users')->insert(['username' => 'demo', 'password' => Hash::make('demo')]);
foreach (['Urgent', 'Gift', 'Export'] as $name) {
    Tag::create(['name' => $name]);
}
$order = Order::create(['title' => 'Office chairs', 'price' => '1234.50', 'paid' => true]);
$order->tags()->attach([1, 2]);
foreach (['A-1', 'B-2', 'C-3'] as $i => $sku) {
    $order->lines()->create(['sku' => $sku, 'qty' => $i + 1, 'position' => $i + 1]);
}
