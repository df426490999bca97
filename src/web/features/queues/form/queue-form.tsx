import { Alert, Checkbox, Stack, TextField, type TextFieldProps } from '@mui/material';
import { type ReactElement, type ReactNode, type SubmitEvent, useState } from 'react';
import { flushSync } from 'react-dom';
import type { SlotSettings } from '../../../../domain/queues/item-slots.ts';
import type { QueueScorer, QueueSettings } from '../../../../domain/queues/queue.ts';
import { getErrorMessage } from '../../../../domain/refusal.ts';
import { useHasThreads } from '../../../api/use-has-threads.ts';
import { color, hairline } from '../../../ui/colors.ts';
import { ExplainedChoice } from '../../../ui/explained-choice.tsx';
import { type ShownFields, UnshownCorrections } from '../../../ui/field-picker/unshown-corrections.tsx';
import { useProjectId } from '../../../ui/navigation/project-paths.ts';
import { FormSection } from '../form-section.tsx';
import { AnnotatorsField } from './annotators-field.tsx';
import { ErrorAnalysisButton } from './error-analysis-button.tsx';
import { GoldField } from './gold-field.tsx';
import { OrderField } from './order-field.tsx';
import { OverlapField } from './overlap-field.tsx';
import { QuestionsField } from './questions-field.tsx';
import { findQueueFaults, type QueueDraft, toQueueSettings } from './queue-draft.ts';
import { ShuffleField } from './shuffle-field.tsx';

interface QueueFormProps {
  initial: QueueDraft;
  /** Applies what follows from the manager's edits, before the questions are shown, checked and saved. */
  adjustScorers?: (scorers: QueueScorer[]) => QueueScorer[];
  renderBelowQuestions?: (scorers: QueueScorer[]) => ReactNode;
  /** What it renders stays in view with the buttons, so that nobody saves without seeing it. */
  renderAboveButtons?: (scorers: QueueScorer[]) => ReactNode;
  /** The display fields of the queue's items, if it has or is about to get any. */
  items: ShownFields | undefined;
  /** The settings for gold appear once the queue has some. */
  hasGold?: boolean;
  /** A further section, after the questions. */
  children?: ReactNode;
  /** Says what saving these valid settings will do. */
  slotNotice?: (settings: SlotSettings) => ReactNode;
  buttons: (saving: boolean) => ReactNode;
  /** `intent` is the value of the button that was pressed. A rejection is shown, and the form keeps its content. */
  onSubmit: (settings: QueueSettings, intent: string, scorers: QueueScorer[]) => Promise<void>;
}

export function QueueForm({
  initial,
  adjustScorers = (scorers) => scorers,
  renderBelowQuestions,
  renderAboveButtons,
  items,
  hasGold = false,
  children,
  slotNotice,
  buttons,
  onSubmit,
}: QueueFormProps): ReactElement {
  const [draft, setDraft] = useState(initial);
  const [attempt, setAttempt] = useState<{ saving?: boolean; failure?: string }>();
  const offersThread = useHasThreads(useProjectId()) || initial.show_thread;
  const scorers = adjustScorers(draft.scorers);
  const adjusted = { ...draft, scorers };
  const faults = findQueueFaults(adjusted);
  const slots = {
    annotators_per_item: Number(draft.annotators),
    overlap_share: draft.overlap_share,
    tie_break: draft.tie_break,
  };
  const shown = attempt ? faults : {};

  const submit = (event: SubmitEvent<HTMLFormElement>): void => {
    event.preventDefault();
    if (attempt?.saving) return;
    if (Object.keys(faults).length > 0) {
      flushSync(() => setAttempt({}));
      return event.currentTarget.querySelector<HTMLElement>('[aria-invalid=true], [data-at-fault=true]')?.focus();
    }
    setAttempt({ saving: true });
    setDraft(adjusted);
    onSubmit(toQueueSettings(adjusted), event.nativeEvent.submitter?.getAttribute('value') ?? '', scorers).then(
      () => setAttempt(undefined),
      (error: unknown) => setAttempt({ failure: getErrorMessage(error) }),
    );
  };
  const field = (
    name: 'name' | 'description' | 'annotators' | 'claimMinutes',
    label: string,
    help?: string,
  ): TextFieldProps => ({
    label,
    fullWidth: true,
    value: draft[name],
    onChange: (event) => setDraft({ ...draft, [name]: event.target.value }),
    error: name in shown,
    helperText: shown[name] ?? help,
    slotProps: { htmlInput: { dir: 'auto' } },
  });
  const tick = (name: 'blind' | 'show_trace' | 'show_thread', label: string, help: string): ReactElement => (
    <ExplainedChoice
      label={label}
      control={<Checkbox checked={draft[name]} onChange={(_, on) => setDraft({ ...draft, [name]: on })} />}
    >
      {help}
    </ExplainedChoice>
  );

  return (
    <Stack
      component="form"
      noValidate
      onSubmit={submit}
      sx={{
        gap: 2,
        '& :is(input, textarea, button, summary, [role=combobox], [role=group])': {
          scrollMarginBottom: renderAboveButtons ? 220 : 90,
        },
      }}
    >
      <FormSection title="About">
        <TextField {...field('name', 'Name')} autoFocus={initial.name === ''} />
        <TextField
          {...field(
            'description',
            'Guidelines',
            'Optional. Annotators can read them beside every item. Markdown works.',
          )}
          multiline
          minRows={2}
          maxRows={16}
        />
      </FormSection>
      <FormSection title="Questions">
        <QuestionsField
          scorers={scorers}
          fault={shown.scorers}
          onChange={(change) => setDraft((last) => ({ ...last, scorers: change(last.scorers) }))}
        />
        {initial.scorers.length === 0 && <ErrorAnalysisButton onChange={setDraft} />}
        {items && !draft.show_trace && <UnshownCorrections scorers={draft.scorers} {...items} />}
        {renderBelowQuestions?.(scorers)}
      </FormSection>
      {children}
      <FormSection title="Sharing the work">
        <Stack direction={{ xs: 'column', sm: 'row' }} sx={{ gap: 2 }}>
          <TextField
            {...field('annotators', 'Annotators per item', 'An item is done when this many people have answered it.')}
          />
          <TextField
            {...field(
              'claimMinutes',
              'Minutes to hold an item',
              'If its annotator is away this long, it goes to someone else.',
            )}
          />
        </Stack>
        {!faults.annotators && slots.annotators_per_item > 1 && (
          <OverlapField
            settings={slots}
            savedShare={initial.overlap_share}
            onChange={(change) => setDraft({ ...draft, ...change })}
          />
        )}
        {!faults.annotators && slotNotice?.(slots)}
        <AnnotatorsField
          ids={draft.annotator_ids}
          slots={Number(draft.annotators)}
          onChange={(annotator_ids) => setDraft({ ...draft, annotator_ids })}
        />
        <Stack sx={{ gap: 1.5, mt: 0.5 }}>
          {tick(
            'blind',
            'Blind',
            'Annotators see nobody else’s answers or notes, and no judge’s scores. Otherwise those stand below each call.',
          )}
          {tick(
            'show_trace',
            'Allow the whole call and its trace',
            'Otherwise annotators get only the fields that were chosen when the calls were added.',
          )}
          {offersThread &&
            tick(
              'show_thread',
              'Show the earlier turns of a thread',
              'They stand above each item as one conversation, with the same fields as the item.',
            )}
          <OrderField order={draft.order} onChange={(order) => setDraft({ ...draft, order })} />
          <ShuffleField
            on={draft.shuffle_candidates}
            onChange={(on) => setDraft({ ...draft, shuffle_candidates: on })}
          />
        </Stack>
      </FormSection>
      {hasGold && (
        <FormSection title="Gold">
          <GoldField settings={draft} onChange={(change) => setDraft({ ...draft, ...change })} />
        </FormSection>
      )}
      <Stack
        sx={{ position: 'sticky', bottom: 0, zIndex: 2, gap: 1, py: 1.5, bgcolor: color.page, borderTop: hairline }}
      >
        {renderAboveButtons?.(scorers)}
        {attempt?.failure && <Alert severity="error">{attempt.failure}</Alert>}
        <Stack direction="row" sx={{ gap: 1, flexWrap: 'wrap' }}>
          {buttons(attempt?.saving ?? false)}
        </Stack>
      </Stack>
    </Stack>
  );
}
