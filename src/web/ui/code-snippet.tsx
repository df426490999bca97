import { Button } from '@mui/material';
import { styled } from '@mui/material/styles';
import { Check, Copy } from 'lucide-react';
import { type ReactElement, useRef, useState } from 'react';
import { color, hairline } from './colors.ts';
import { Card, codeFont } from './viewer/layout/styles.ts';

const Frame = styled(Card)({
  minWidth: 0,
  '& > div': {
    display: 'flex',
    alignItems: 'center',
    justifyContent: 'space-between',
    padding: '3px 6px 3px 14px',
    borderBottom: hairline,
    color: color.muted,
    fontSize: 12.5,
  },
  '& > pre': { ...codeFont, margin: 0, padding: '10px 14px', overflow: 'auto', outlineOffset: -2, tabSize: 4 },
});

/** Returns whether the text was copied. If not, it is left selected for the user to copy. */
async function copyText(text: string, shownIn: HTMLElement): Promise<boolean> {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    getSelection()?.selectAllChildren(shownIn);
    // eslint-disable-next-line @typescript-eslint/no-deprecated -- over plain http there is no `navigator.clipboard`
    const copied = document.execCommand('copy');
    if (copied) getSelection()?.removeAllRanges();
    return copied;
  }
}

interface CodeSnippetProps {
  /** The name of the code, such as "Python". It is shown above the code, and labels it for screen readers. */
  label: string;
  code: string;
  /** The height in pixels above which the code scrolls. */
  maxHeight?: number;
}

/** A block of code with a button that copies it. */
export function CodeSnippet({ label, code, maxHeight }: CodeSnippetProps): ReactElement {
  const block = useRef<HTMLPreElement>(null);
  const [attempt, setAttempt] = useState<{ code: string; copied: boolean }>();
  const copied = attempt?.code === code ? attempt.copied : undefined;
  const copy = async (): Promise<void> => {
    if (block.current) setAttempt({ code, copied: await copyText(code, block.current) });
  };
  return (
    <Frame role="group" aria-label={label}>
      <div>
        {label}
        <Button
          variant="text"
          size="small"
          color="inherit"
          aria-live="polite"
          onClick={() => void copy()}
          onBlur={() => setAttempt(undefined)}
        >
          {copied ? <Check size={14} /> : <Copy size={14} />}
          {copied === undefined ? 'Copy' : copied ? 'Copied' : 'Copy the selected text yourself'}
        </Button>
      </div>
      <pre ref={block} dir="ltr" tabIndex={0} style={{ maxHeight }}>
        {code}
      </pre>
    </Frame>
  );
}
