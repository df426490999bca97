import { Stack, Typography } from '@mui/material';
import { type ReactElement, useState } from 'react';
import { findRuling } from '../../../domain/results/sheet.ts';
import { Badge } from '../../ui/badges/badge.tsx';
import { hairline } from '../../ui/colors.ts';
import { KeyButton } from '../../ui/keys/key-button.tsx';
import { useActions } from '../../ui/keys/use-actions.tsx';
import { formHandlers } from '../../ui/questions/form-actions.ts';
import { FormPurposeContext } from '../../ui/questions/form-purpose.ts';
import { findFirstError, type FormEvent } from '../../ui/questions/form.ts';
import { QuestionList } from '../../ui/questions/question-list.tsx';
import { useShownScorers } from '../../ui/questions/use-shown-scorers.ts';
import { useUser } from '../../ui/session.ts';
import { removeOnceStored } from '../../ui/storage/stored-json.ts';
import { FormBody, FormColumn } from '../../ui/workbench/frame.tsx';
import { actions } from './actions.ts';
import { AnnotatorAnswers, AnnotatorNotes, listCompletions } from './annotator-answers.tsx';
import type { DisputeEntry } from './dispute-list.ts';
import { readRulingDraft, rulingDraftKey, writeRulingDraft } from './ruling-draft.ts';
import {
  findRulingChanges,
  hasChanges,
  type ItemUnderReview,
  listRulingQuestions,
  NO_CHANGES,
  reduceRuling,
  startForm,
} from './ruling-form.ts';
import { useSaveRuling } from './use-save-ruling.ts';

interface RulingPanelProps {
  subject: ItemUnderReview;
  queueName: string;
  moves: Record<'back' | 'forward' | 'onward', () => void>;
  onChange: (change: Partial<DisputeEntry>) => void;
}

/** One item's form. Key it by the item and its rulings. */
export function RulingPanel({ subject, queueName, moves, onChange }: RulingPanelProps): ReactElement {
  const { work, rulings } = subject;
  const { scorers } = useShownScorers(subject.scorers, subject.call, subject.item.display_fields);
  const rulingQuestions = listRulingQuestions({ ...subject, scorers });
  const people = listCompletions(work);
  const unsaved = rulingDraftKey(useUser().id, subject);
  const [form, setForm] = useState(() => startForm(rulingQuestions, rulings, readRulingDraft(unsaved)));
  const [errorShownAt, setErrorShownAt] = useState<number>();
  const { answers, cursor } = form;
  const saving = useSaveRuling(subject, rulingQuestions, queueName, onChange);
  const changes = findRulingChanges(rulingQuestions, rulings, answers);
  const isChanged = hasChanges(changes);
  const isRuled = rulingQuestions.some((rulingQuestion) => findRuling(subject, rulingQuestion.ref));

  const dispatch = (event: FormEvent): void => {
    const next = reduceRuling(rulingQuestions, form, event);
    setForm(next);
    if (next.answers !== answers) writeRulingDraft(unsaved, findRulingChanges(rulingQuestions, rulings, next.answers));
  };
  const take = (index: number, person: number): void => {
    const value = people[person]?.answers[rulingQuestions[index]?.ref ?? ''];
    if (value !== undefined) dispatch({ type: 'answer', index, value, settled: true });
  };
  const save = (): void => {
    const index = findFirstError(rulingQuestions, answers);
    if (index >= 0) {
      setErrorShownAt(index);
      dispatch({ type: 'point', cursor: { index, focus: 'question' } });
    } else if (isChanged) {
      writeRulingDraft(unsaved, changes);
      void removeOnceStored(unsaved, saving.save(changes));
      moves.onward();
    } else moves.forward();
  };
  const withdraw = (): void => {
    writeRulingDraft(unsaved, NO_CHANGES);
    saving.withdraw();
  };
  const takeKeys: readonly string[] = actions.take.keys;
  useActions(actions, {
    ...formHandlers(dispatch),
    take: (key) => take(cursor.index, takeKeys.indexOf(key)),
    withdraw: isRuled ? withdraw : undefined,
    save,
  });

  const buttons = (
    <>
      <KeyButton does={actions.back} onClick={moves.back}>
        Back
      </KeyButton>
      <KeyButton does={actions.forward} onClick={moves.forward}>
        Skip
      </KeyButton>
      <KeyButton does={actions.save} variant="contained" onClick={save} style={{ flex: 1 }}>
        Save
      </KeyButton>
    </>
  );
  return (
    <FormColumn width="clamp(420px, 42vw, 680px)" buttons={buttons}>
      <FormBody>
        <Stack
          direction="row"
          sx={{ alignItems: 'center', gap: 1, p: '6px 14px 6px 23px', minHeight: 42, borderBottom: hairline }}
        >
          <Typography variant="h3" component="h2" aria-live="polite">
            Item {subject.item.position_in_queue}
          </Typography>
          {isRuled && <Badge tone="accent">Ruled</Badge>}
          {isChanged && <Badge tone="warning">Not saved yet</Badge>}
          <span style={{ flex: 1 }} />
          {isRuled && (
            <KeyButton quiet does={actions.withdraw} onClick={withdraw}>
              Withdraw
            </KeyButton>
          )}
        </Stack>
        <AnnotatorNotes work={work} />
        <FormPurposeContext value="ruling">
          <QuestionList
            questions={rulingQuestions}
            answers={answers}
            cursor={cursor}
            errorShownAt={errorShownAt}
            dispatch={dispatch}
            renderAboveInput={(rulingQuestion, index) => (
              <AnnotatorAnswers
                rulingQuestion={rulingQuestion}
                people={people}
                value={answers[rulingQuestion.ref]}
                ruling={rulings.find(({ scorer_ref }) => scorer_ref === rulingQuestion.ref)}
                keys={cursor.index === index ? takeKeys : []}
                onTake={(person) => take(index, person)}
              />
            )}
          />
        </FormPurposeContext>
      </FormBody>
    </FormColumn>
  );
}
