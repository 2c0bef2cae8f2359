<?php

return [
    'array' => 'The :attribute must be a list.',
    'exists' => 'The :attribute is unknown.',
    'file' => 'The :attribute must be a file.',
    'integer' => 'The :attribute must be a whole number.',
    'min' => ['numeric' => 'The :attribute must be at least :min.'],
    'numeric' => 'The :attribute must be a number.',
    'required' => 'The :attribute field is required.',
    'string' => 'The :attribute must be text.',
    'uploaded' => 'The :attribute did not arrive.',
    'custom' => ['lines.*.sku' => ['regex' => 'Use capitals, digits and dashes.']],
];
