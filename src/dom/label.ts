// What a sentence calls a field.

const NO_PART = 'input,select,textarea,button,script,style,[data-error-for],[aria-hidden=true]';

/** A label's words before its field, or else after it. What follows a field may be a hint. */
export function wordsOf(label: Node | null | undefined, field: Element): string {
  const parts = [''];
  const walk = (node: Node): void => {
    if (node === field) parts.push('');
    else if (node instanceof Text) parts[parts.length - 1] += node.data;
    else if (!(node as Element).matches?.(NO_PART)) node.childNodes.forEach(walk);
  };
  label?.childNodes.forEach(walk);
  const tidy = (text: string): string => text.replace(/\s+/g, ' ').replace(/^ |[ :*]+$/g, '');
  return parts.map(tidy).find(Boolean) ?? '';
}

export function ariaName(element: Element): string {
  const root = element.getRootNode() as Partial<Document>;
  const ids = element.getAttribute('aria-labelledby')?.split(/\s+/) ?? [];
  const words = ids.map((id) => wordsOf(root.getElementById?.(id), element));
  return words.join(' ').trim() || (element.getAttribute('aria-label') ?? '');
}

/** A field's label, or `''`. A caller with many fields finds the `<label>` faster by itself. */
export const labelOf = (
  field: Element,
  label: Node | null | undefined = (field as HTMLInputElement).labels?.[0],
): string => ariaName(field) || wordsOf(label, field) || (field.getAttribute('label') ?? '');
