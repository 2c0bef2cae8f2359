// Two-way binding: an app's answer to `serialized` is part of the edit.
export { Binding } from './feature.js';
