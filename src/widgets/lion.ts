import { foreign, NOT_VALID, patient, type FieldAdapter, type Widget } from '../fields/index.js';
import { isBlank, isObject, toList } from '../paths/index.js';

interface Control extends HTMLElement {
  modelValue?: unknown;
  serializedValue?: unknown;
  initComplete?: Promise<unknown>;
  multipleChoice?: boolean;
  hasFeedbackFor?: string[];
  formElements?: { choiceValue?: unknown }[];
  _feedbackNode?: { feedbackData?: { message?: unknown }[] };
  deserializer?(value: unknown): unknown;
}

function read({ modelValue, serializedValue }: Control): unknown {
  // What it can't parse is kept as typed, and a date comes as its day.
  if (isObject(modelValue) && modelValue.type === 'unparseable') return modelValue.viewValue;
  return modelValue instanceof Date ? serializedValue : (modelValue ?? '');
}

/** Lion's `value` is the text on screen, and `modelValue` what it means. */
export const lion: Widget<Control> = {
  adapt(control) {
    if (!('modelValue' in control && 'hasFeedbackFor' in control) || 'choiceValue' in control)
      return;
    const choices = (): unknown[] => control.formElements?.map((each) => each.choiceValue) ?? [];
    const adapter: FieldAdapter<Control> = {
      ...foreign,
      kind: control.multipleChoice ? 'list' : 'value',
      options: 'multipleChoice' in control ? choices : undefined,
      prepare: (_, value) => (control.multipleChoice ? toList(value) : (value ?? '')),
      read,
      write(_, value) {
        control.modelValue =
          isBlank(value) || !control.deserializer ? value : control.deserializer(value);
      },
      validate({ hasFeedbackFor, _feedbackNode }) {
        const message = _feedbackNode?.feedbackData?.[0]?.message;
        if (!hasFeedbackFor!.includes('error')) return '';
        return typeof message === 'string' ? message : NOT_VALID;
      },
    };
    // A group can't be set before its members have joined it.
    return control.initComplete ? patient(adapter, () => control.initComplete) : adapter;
  },
};
