<?php

namespace App\Models;

use Illuminate\Database\Eloquent\Model;

class Order extends Model
{
    public $timestamps = false;
    protected $fillable = ['title', 'price', 'paid'];
    protected $casts = ['price' => 'decimal:2', 'paid' => 'boolean'];

    public function lines()
    {
        return $this->hasMany(Line::class)->orderBy('position');
    }

    public function tags()
    {
        return $this->belongsToMany(Tag::class);
    }
}
