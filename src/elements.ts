export { SmartAutosave } from './autosave/smart-autosave.js';
export { SmartChoice } from './choice/smart-choice.js';
export { SmartForm } from './complete-form.js';
export { SmartNumber } from './number/smart-number.js';
export { SmartRepeat } from './repeat/smart-repeat.js';
export { SmartWhen } from './when/index.js';

export type { SaveDetail, SavedDetail, SaveErrorDetail } from './autosave/events.js';
export type { Status as AutosaveStatus } from './autosave/scheduler.js';
export type { PopulatedEvent, SerializedEvent } from './form/events.js';
export type { ConflictEvent } from './merging/events.js';
export type { SubmitErrorEvent, SubmittedEvent } from './sending/events.js';
export type { Validator } from './validation/check.js';
export type { StandardSchema } from './validation/schema.js';
export type { FieldState } from './validation/state.js';
export type { FormMessages } from './validation/words.js';
export type { Patch } from './form/smart-form.js';
export type { NumberMessages } from './number/messages.js';
