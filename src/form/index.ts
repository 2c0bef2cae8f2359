// The element, and the interface through which features and other elements use it.
export { STYLES } from './base.js';
export { cancel, emit, replaceDefault } from './dispatch.js';
export { TRAVELS, type FormEventMap, type SerializedEvent } from './events.js';
export {
  fireInvalid,
  firstReachable,
  inTreeOrder,
  type Fault,
  type PathMessage,
  type Validatable,
} from './fault.js';
export type {
  Assignment,
  Controller,
  FeatureMembers,
  Filling,
  Form,
  FormElement,
  Hook,
  Setting,
} from './feature.js';
export { fieldsByPath, type FieldsAt } from './field-paths.js';
export { findOwn, formOf, nestedForms, outerForm } from './nesting.js';
export { Paced, pauseFor } from './pace.js';
export { controllerOf, innerForm, plugIn } from './plug-in.js';
export { SmartForm, type Patch } from './smart-form.js';
