import { Alert, Box, Button, Stack } from '@mui/material';
import { type KeyboardEvent, type ReactElement, useLayoutEffect, useRef, useState } from 'react';
import type { Call } from '../../../domain/calls/call.ts';
import { textToCorrect } from '../../../domain/questions/correction.ts';
import { findAnswerProblems } from '../../../domain/queues/completeness.ts';
import type { QueueScorer } from '../../../domain/queues/queue.ts';
import { color, hairline } from '../../ui/colors.ts';
import { KeyHint } from '../../ui/keys/key-hint.tsx';
import { isTextField, keyName } from '../../ui/keys/key-press.ts';
import { AnswerForm } from '../../ui/questions/answer-form.tsx';
import { getDraftAnswers, type Draft, withAnswers } from './draft.ts';

/** Which question was asked for. Each new request moves the focus once. */
export interface FocusRequest {
  focus: 'first' | 'last';
}

interface CallFormProps {
  call: Call;
  scorers: QueueScorer[];
  draft: Draft;
  request: FocusRequest | undefined;
  onChange: (draft: Draft) => void;
  onSave: () => void;
  onDiscard: () => void;
}

export function CallForm({ call, scorers, draft, request, onChange, onSave, onDiscard }: CallFormProps): ReactElement {
  const form = useRef<HTMLFormElement>(null);
  const [failure, setFailure] = useState<string>();
  useLayoutEffect(() => {
    if (!request) return;
    const questions = [...(form.current?.querySelectorAll<HTMLElement>('[aria-current]') ?? [])];
    const question = questions.at(request.focus === 'first' ? 0 : -1);
    (question?.tabIndex === 0 ? question : question?.querySelector<HTMLElement>('input, textarea'))?.focus();
  }, [request]);

  const answers = getDraftAnswers(draft);
  const isBlank = scorers.every(({ ref }) => !(ref in draft));
  const save = (): void => {
    const problem = isBlank
      ? 'Answer a question or write a note first.'
      : findAnswerProblems(scorers, answers)[0]?.reason;
    setFailure(problem);
    if (!problem) onSave();
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    const key = keyName(event.nativeEvent);
    if (key === 'Escape' && isBlank && !isTextField(event.target)) onDiscard();
    const ownsEnter = event.target instanceof Element && event.target.matches('textarea, button, [aria-expanded=true]');
    if (key !== 'Mod+Enter' && (key !== 'Enter' || ownsEnter)) return;
    event.preventDefault();
    if (!event.repeat) save();
  };
  return (
    <Box
      ref={form}
      component="form"
      aria-label="Your answers"
      onKeyDown={onKeyDown}
      // The keys answer only while the focus is here, so no question may look active without it.
      sx={{
        '& [aria-current]': { scrollMarginBottom: 64 },
        '&:not(:focus-within) [aria-current=true]': { bgcolor: 'transparent', boxShadow: 'none' },
      }}
    >
      <AnswerForm
        scorers={scorers}
        textAt={(field) => textToCorrect(call, field)}
        answers={answers}
        onChange={(next) => onChange(withAnswers(draft, next))}
      />
      <Stack
        sx={{
          gap: 1,
          p: '12px 20px',
          position: { md: 'sticky' },
          bottom: 0,
          bgcolor: color.surface,
          borderBottom: hairline,
        }}
      >
        {failure && <Alert severity="error">{failure}</Alert>}
        <Stack direction="row" sx={{ gap: 1 }}>
          <Button onClick={onDiscard}>{isBlank ? 'Cancel' : 'Discard'}</Button>
          <Button variant="contained" aria-keyshortcuts="Enter" onClick={save} sx={{ flex: 1 }}>
            Save <KeyHint name="Enter" />
          </Button>
        </Stack>
      </Stack>
    </Box>
  );
}
