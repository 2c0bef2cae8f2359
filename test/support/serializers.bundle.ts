import 'jquery-serializejson';

export { default as Syphon } from 'backbone.syphon';
export { default as FormDataJson } from 'form-data-json-convert';
export { default as formSerialize } from 'form-serialize';
export { default as $ } from 'jquery';
