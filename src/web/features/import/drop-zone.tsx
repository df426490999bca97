import { Button, Stack, Typography } from '@mui/material';
import { FileUp } from 'lucide-react';
import { type ReactElement, useEffect, useEffectEvent, useRef, useState } from 'react';
import { color } from '../../ui/colors.ts';

interface DropZoneProps {
  onFiles: (files: File[]) => void;
  /** Set once files are chosen, because their cards then show the next step. */
  compact: boolean;
}

export function DropZone({ onFiles, compact }: DropZoneProps): ReactElement {
  const input = useRef<HTMLInputElement>(null);
  const take = (files: File[]): void => {
    // The focus is released so that the new files' next step can take it.
    if (files.length > 0 && document.activeElement instanceof HTMLElement) document.activeElement.blur();
    onFiles(files);
  };
  const dragging = useWindowDrop(take);
  return (
    <Stack
      direction={compact ? 'row' : 'column'}
      sx={{
        alignItems: 'center',
        justifyContent: 'center',
        textAlign: 'center',
        gap: compact ? 1.5 : 1,
        px: 2,
        py: compact ? 1 : 9,
        borderRadius: '10px',
        border: `1.5px dashed ${dragging ? color.accent : color.lineStrong}`,
        backgroundColor: dragging ? color.accentSoft : color.surface,
      }}
    >
      {compact ? (
        <Typography color="textSecondary">Drop more files here</Typography>
      ) : (
        <>
          <FileUp size={28} color={color.muted} aria-hidden />
          <Typography variant="h2">Drop files here</Typography>
          <Typography color="textSecondary" sx={{ maxWidth: 480, mb: 1 }}>
            JSONL, JSON, CSV, TSV, xlsx or Parquet, or the traces, logs and transcripts of tools such as Weave,
            Langfuse, LangSmith, Inspect, promptfoo and ChatGPT. You see a preview before anything is stored.
          </Typography>
        </>
      )}
      <Button
        autoFocus
        size={compact ? 'small' : 'medium'}
        variant={compact ? 'outlined' : 'contained'}
        onClick={() => input.current?.click()}
      >
        Choose files
      </Button>
      <input
        ref={input}
        hidden
        multiple
        type="file"
        onChange={({ target }) => {
          take([...(target.files ?? [])]);
          // The input is cleared so that choosing the same file again, after fixing it, fires a change event.
          target.value = '';
        }}
      />
    </Stack>
  );
}

/**
 * Accepts files dropped anywhere in the window, since the browser would otherwise open them. Returns whether files are
 * being dragged.
 */
function useWindowDrop(onFiles: (files: File[]) => void): boolean {
  const [dragging, setDragging] = useState(false);
  const handle = useEffectEvent((event: DragEvent) => {
    if (!event.dataTransfer?.types.includes('Files')) return;
    event.preventDefault();
    setDragging(event.type === 'dragover');
    if (event.type === 'drop') onFiles([...event.dataTransfer.files]);
  });
  useEffect(() => {
    const listening = new AbortController();
    for (const type of ['dragover', 'dragleave', 'drop'] as const) {
      window.addEventListener(type, (event) => handle(event), { signal: listening.signal });
    }
    return () => listening.abort();
  }, []);
  return dragging;
}
