@extends('layout')

@section('content')
<form method="post">
  @csrf
  <label>Username <input name="username"></label>
  @error('username') <span class="invalid-feedback">{{ $message }}</span> @enderror
  <label>Password <input name="password" type="password"></label>
  <button>Sign in</button>
</form>
@endsection
