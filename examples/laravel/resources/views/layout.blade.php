<!doctype html>
<html lang="en">
  <head>
    <meta charset="utf-8">
    <title>Orders</title>
    <script type="module" src="/js/smart-form"></script>
  </head>
  <body>
    <p id="notice" role="status">{{ session('status') }}</p>
    @yield('content')
  </body>
</html>
