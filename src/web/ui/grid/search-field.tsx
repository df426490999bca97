import { OutlinedInput } from '@mui/material';
import { type ReactElement, useEffect, useEffectEvent, useRef, useState } from 'react';
import { KeyHint } from '../keys/key-hint.tsx';
import { usePageKey } from '../keys/use-page-key.ts';

const TYPING_PAUSE_MS = 200;

interface SearchFieldProps {
  label: string;
  value: string;
  /** Called when typing pauses. */
  onChange: (value: string) => void;
}

/** A page's search box. Pressing `/` focuses it. */
export function SearchField({ label, value, onChange }: SearchFieldProps): ReactElement {
  const input = useRef<HTMLInputElement>(null);
  const [text, setText] = useState(value);
  // The last reported text is remembered, so that its late return through `value` does not undo what was typed since.
  const [reported, setReported] = useState({ text: value, value });
  if (value !== reported.value) {
    setReported({ text: value, value });
    if (value !== reported.text) setText(value);
  }
  const report = useEffectEvent(() => {
    if (text === reported.text) return;
    setReported({ ...reported, text });
    onChange(text);
  });
  useEffect(() => {
    const pause = setTimeout(report, TYPING_PAUSE_MS);
    return () => clearTimeout(pause);
  }, [text]);
  usePageKey('/', () => input.current?.select());
  return (
    <OutlinedInput
      size="small"
      type="search"
      placeholder="Search"
      value={text}
      onChange={(event) => setText(event.target.value)}
      inputRef={input}
      slotProps={{ input: { 'aria-label': label, dir: 'auto', maxLength: 1000 } }}
      endAdornment={<KeyHint name="/" />}
      sx={{ width: 260, maxWidth: '100%', height: 36 }}
    />
  );
}
