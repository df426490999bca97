type KeyFields = Pick<KeyboardEvent, 'key' | 'code' | 'isComposing' | 'ctrlKey' | 'metaKey' | 'altKey' | 'shiftKey'> & {
  keyCode: number;
};

/** What a browser reports for a key that an input method has taken. */
const INPUT_METHOD_KEY_CODE = 229;

const PUNCTUATION: Record<string, string> = { BracketLeft: '[', BracketRight: ']', Comma: ',', Period: '.' };

/**
 * The name under which actions bind a key press: `1`, `S`, `Enter`, `Mod+Enter`, `Space`, `?`, `ArrowUp`.
 * It is the same on any layout. It is undefined for a press that belongs to the browser or to an input method.
 */
export function keyName(press: KeyFields): string | undefined {
  if (press.isComposing || press.keyCode === INPUT_METHOD_KEY_CODE) return undefined;
  // Many layouts type the brackets with AltGr or Option.
  if (press.altKey) return !press.metaKey && ['[', ']'].includes(press.key) ? press.key : undefined;
  if (press.ctrlKey || press.metaKey) return press.key === 'Enter' ? 'Mod+Enter' : undefined;
  if (press.key === '?' || press.key === '/') return press.key;
  if (press.key === ' ') return press.shiftKey ? 'Shift+Space' : 'Space';
  if (press.key === '؟') return '?';
  if (/^[a-z\d]$/i.test(press.key)) return press.key.toUpperCase();
  // AZERTY's digit row types symbols, a numpad may move the caret, and other scripts have no Latin letters.
  const digit = /^(?:Digit|Numpad)(\d)$/.exec(press.code)?.[1];
  const byPlace = /^[ -~]$/.test(press.key)
    ? undefined
    : (/^Key([A-Z])$/.exec(press.code)?.[1] ?? PUNCTUATION[press.code]);
  return digit ?? byPlace ?? press.key;
}

export function isTextField(target: EventTarget | null): boolean {
  if (target instanceof HTMLInputElement) return !['checkbox', 'radio', 'button', 'file'].includes(target.type);
  return target instanceof HTMLTextAreaElement || target instanceof HTMLSelectElement;
}

/** Whether a dialog or a menu has the keyboard, so that the page's keys are suspended. */
export function isInOverlay(target: EventTarget | null): boolean {
  return target instanceof Element && target.closest('.MuiModal-root, dialog') !== null;
}

/** A key press as plain data. */
export interface KeyPress {
  /** The key's `keyName`. It is undefined if the press belongs to the browser, or was handled already. */
  name: string | undefined;
  code: string;
  shift: boolean;
  repeat: boolean;
  /** What has the focus. A `control` is a button or a link, and a `line` is a field of one line. */
  focus: 'page' | 'control' | 'line' | 'text-area';
  inOverlay: boolean;
  /** In a text area, whether the caret can go no further in that direction. */
  caret?: { atStart: boolean; atEnd: boolean };
}

export function describePress(event: KeyboardEvent): KeyPress {
  const { target, code, repeat, shiftKey: shift } = event;
  const name = event.defaultPrevented ? undefined : keyName(event);
  const press = { name, code, repeat, shift, inOverlay: isInOverlay(target) };
  if (target instanceof HTMLTextAreaElement) {
    const caret = { atStart: target.selectionEnd === 0, atEnd: target.selectionStart === target.value.length };
    return { ...press, focus: 'text-area', caret };
  }
  if (isTextField(target)) return { ...press, focus: 'line' };
  return { ...press, focus: target instanceof Element && target.matches('a, button, summary') ? 'control' : 'page' };
}

/** The key's name, unless the focused text field needs that key for itself. */
export function shortcutKey({ name, shift, focus, caret }: KeyPress): string | undefined {
  if (focus === 'page' || focus === 'control' || name === 'Mod+Enter' || name === 'Escape') return name;
  if (shift || name === undefined) return undefined;
  if (focus === 'line') return ['Enter', 'ArrowUp', 'ArrowDown'].includes(name) ? name : undefined;
  // An arrow leaves a text area only when the caret can go no further.
  return (name === 'ArrowUp' && caret?.atStart) || (name === 'ArrowDown' && caret?.atEnd) ? name : undefined;
}
