import { afterFrame } from '../dom/index.js';
import { isBlank, toList } from '../paths/index.js';
import type { FieldAdapter } from './adapter.js';
import { recall, remember } from './memory.js';
import { attempt } from './problem.js';
import { byScript } from './script.js';
import { matchKey } from './text.js';

/**
 * A list drops the value that its markup names, if that option isn't there yet. The markup then
 * speaks for it, until it has shown a value of its own, or was given or edited to another.
 */
export function withPreset(adapter: FieldAdapter): FieldAdapter {
  function presetOf(list: Element): string[] | undefined {
    const text = !recall(list).isPastPreset && list.getAttribute('value');
    if (text) remember(list, 'hasPreset', true);
    return !text ? undefined : adapter.kind === 'list' ? text.trim().split(/\s+/) : [text];
  }

  function lacks(list: Element, preset: string[]): boolean {
    const shown = adapter.read(list);
    const keys = isBlank(shown) ? [] : toList(shown).map(matchKey);
    return keys.length < preset.length && keys.every((key) => preset.includes(key));
  }

  function offers(list: Element, preset: string[]): boolean {
    const offered = adapter.options!(list).map(matchKey);
    return preset.every((key) => offered.includes(key));
  }

  async function retire(list: Element, preset: string[]): Promise<void> {
    // It may only not have looked at its options yet.
    if (!offers(list, preset) || adapter.stage?.(list) === 'unrendered') await afterFrame();
    if (adapter.stage?.(list) !== 'unrendered' && !lacks(list, preset))
      remember(list, 'isPastPreset', true);
  }

  return {
    ...adapter,
    awaitsOption(list) {
      const preset = presetOf(list);
      return !!preset && !!attempt(() => lacks(list, preset));
    },
    read(list) {
      const preset = presetOf(list);
      if (preset && lacks(list, preset)) {
        const value = adapter.kind === 'list' ? preset : preset[0];
        if (offers(list, preset)) byScript(() => adapter.write(list, value));
        return value;
      }
      // If it throws later, a read reports that.
      if (preset) retire(list, preset).catch(() => {});
      return adapter.read(list);
    },
    write(list, value) {
      remember(list, 'isPastPreset', true);
      adapter.write(list, value);
    },
  };
}
