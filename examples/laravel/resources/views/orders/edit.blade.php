@extends('layout')

@php
  $action = route('orders.update', $order);
  // An unticked box or an empty list is missing from old input, and must not fall back to the order.
  $old = fn ($name, $saved) => old($name, session()->hasOldInput() ? [] : $saved);
@endphp

@section('content')
<smart-form data="form" reply="merge">
  <form action="{{ $action }}" method="post" enctype="multipart/form-data">
    @csrf
    @method('PUT')
    <p data-error-for="" role="alert"></p>

    <div>
      <label for="title">Title</label>
      <input id="title" name="title" value="{{ old('title', $order->title) }}" required
        class="@error('title') is-invalid @enderror">
      @error('title') <span class="invalid-feedback">{{ $message }}</span> @enderror
      <small data-error-for="title"></small>
    </div>
    <div>
      <label for="price">Price</label>
      <smart-number currency="USD">
        <input id="price" name="price" type="number" min="0" step="0.01" value="{{ old('price', $order->price) }}" required
          class="@error('price') is-invalid @enderror">
      </smart-number>
      @error('price') <span class="invalid-feedback">{{ $message }}</span> @enderror
      <small data-error-for="price"></small>
    </div>
    <div>
      <label><input name="paid" type="checkbox" value="1" @if ($old('paid', $order->paid)) checked @endif> Paid</label>
    </div>
    <div>
      <label for="tags">Tags</label>
      <select id="tags" name="tags[]" multiple class="@error('tags') is-invalid @enderror">
        @foreach ($tags as $tag)
          <option value="{{ $tag->id }}" @if (in_array($tag->id, $old('tags', $order->tags->modelKeys()))) selected @endif>{{ $tag->name }}</option>
        @endforeach
      </select>
      @error('tags') <span class="invalid-feedback">{{ $message }}</span> @enderror
    </div>
    <div>
      <label for="attachment">Attachment</label>
      <input id="attachment" name="attachment" type="file" class="@error('attachment') is-invalid @enderror">
      @error('attachment') <span class="invalid-feedback">{{ $message }}</span> @enderror
    </div>

    <smart-repeat name="lines">
      <template>@include('orders.line', ['i' => '', 'line' => []])</template>
      @foreach ($old('lines', $order->lines) as $i => $line)
        @include('orders.line')
      @endforeach
      <button type="button" data-repeat="add">Add a line</button>
    </smart-repeat>

    <button type="submit">Save</button>
  </form>

  @if (request()->has('autosave'))
    <smart-autosave data="form" draft="order-{{ $order->id }}"></smart-autosave>
  @endif
</smart-form>

<script type="module">
  const form = document.querySelector('smart-form');
  const notice = document.querySelector('#notice');
  form.addEventListener('submitted', () => (notice.textContent = 'Saved.'));
  form.addEventListener('submit-error', ({ detail }) => (notice.textContent = detail.error.message));
</script>
@endsection
