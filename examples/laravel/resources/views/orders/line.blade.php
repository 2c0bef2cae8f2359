<div class="line">
  <input type="hidden" name="lines[{{ $i }}][id]" value="{{ $line['id'] ?? '' }}">

  <label for="sku-{{ $i }}">SKU</label>
  <input id="sku-{{ $i }}" name="lines[{{ $i }}][sku]" value="{{ $line['sku'] ?? '' }}" required
    class="@error("lines.$i.sku") is-invalid @enderror">
  @error("lines.$i.sku") <span class="invalid-feedback">{{ $message }}</span> @enderror
  <small data-error-for="sku"></small>

  <label for="qty-{{ $i }}">Qty</label>
  <input id="qty-{{ $i }}" name="lines[{{ $i }}][qty]" type="number" value="{{ $line['qty'] ?? '' }}" required
    class="@error("lines.$i.qty") is-invalid @enderror">
  @error("lines.$i.qty") <span class="invalid-feedback">{{ $message }}</span> @enderror
  <small data-error-for="qty"></small>

  <button type="button" data-repeat="up">Up</button>
  <button type="button" data-repeat="remove">Remove</button>
</div>
