<?php

namespace App\Http\Controllers;

use App\Models\Order;
use App\Models\Tag;
use Illuminate\Http\Request;
use Illuminate\Routing\Controller;
use Illuminate\Support\Facades\DB;

class OrderController extends Controller
{
    public function edit(Order $order)
    {
        return view('orders.edit', ['order' => $order, 'tags' => Tag::all()]);
    }

    public function update(Request $request, Order $order)
    {
        $request->validate([
            'title' => 'required|string',
            'price' => 'required|numeric|min:0',
            'tags' => 'array|exists:tags,id',
            'attachment' => 'nullable|file',
            'lines' => 'array',
            'lines.*.id' => 'nullable|integer',
            'lines.*.sku' => 'required|regex:/^[A-Z0-9-]+$/D',
            'lines.*.qty' => 'required|integer|min:1',
        ]);

        DB::transaction(function () use ($request, $order) {
            if ($request->hasFile('attachment')) {
                $order->attachment = $request->file('attachment')->store('');
            }
            $order->update($request->only('title', 'price') + ['paid' => $request->boolean('paid')]);
            $order->tags()->sync($request->input('tags', []));

            $kept = [];
            foreach (array_values($request->input('lines', [])) as $i => $input) {
                $line = $order->lines()->findOrNew($input['id'] ?? null);
                $line->fill(['position' => $i + 1] + $input)->save();
                $kept[] = $line->id;
            }
            $order->lines()->whereNotIn('id', $kept)->delete();
        });

        return redirect()->route('orders.edit', $order)->with('status', 'Saved.');
    }
}
