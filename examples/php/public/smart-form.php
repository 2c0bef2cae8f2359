<?php
// In your app, copy smart-form.min.js into this folder and load it directly.
header('Content-Type: text/javascript');
readfile(__DIR__ . '/../../../dist/smart-form.min.js');
