<?php

use App\Http\Controllers\OrderController;
use Illuminate\Http\Request;
use Illuminate\Support\Facades\Auth;
use Illuminate\Support\Facades\Route;

Route::resource('orders', OrderController::class)->only('edit', 'update')->middleware('auth');

Route::view('/login', 'login')->name('login');
Route::post('/login', function (Request $request) {
    if (!Auth::attempt($request->validate(['username' => 'required', 'password' => 'required']))) {
        return back()->withErrors(['username' => 'Wrong name or password.']);
    }
    $request->session()->regenerate();
    return redirect()->intended('/orders/1/edit');
});

// In your app, copy smart-form.min.js into public/.
Route::get('/js/smart-form', fn () => response()->file(
    base_path('../../dist/smart-form.min.js'),
    ['Content-Type' => 'text/javascript'],
));
