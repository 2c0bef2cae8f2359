// The form with every feature, unregistered. A new feature is one more line in this list.
import { Binding } from './binding/index.js';
import { plugIn, SmartForm as Form } from './form/index.js';
import { Leaving } from './leaving/index.js';
import { onLit } from './lit-base.js';
import { Merging } from './merging/index.js';
import { Native } from './native/index.js';
import type { JsonObject } from './paths/index.js';
import { Sending } from './sending/index.js';
import { Starting } from './starting/index.js';
import { Totals } from './totals/index.js';
import { Validation } from './validation/index.js';

export const FEATURES = [
  Native,
  Binding,
  Starting,
  Validation,
  Sending,
  Merging,
  Leaving,
  Totals,
] as const;

export const SmartForm = plugIn(onLit(Form), FEATURES);
export type SmartForm<T extends object = JsonObject> = Form<T>;
