export function isTyping(): boolean {
  const field = document.activeElement;
  if (field instanceof HTMLInputElement && ['checkbox', 'radio', 'range'].includes(field.type)) return false;
  return (field instanceof HTMLInputElement || field instanceof HTMLTextAreaElement) && !field.readOnly;
}

/** A field commits its text when it is left. */
export function commitTyping(): void {
  if (isTyping()) (document.activeElement as HTMLElement).blur();
}
