import { Stack, Typography } from '@mui/material';
import { type ReactElement, useState } from 'react';
import { rulingOn } from '../../../domain/results/sheet.ts';
import { Badge } from '../../ui/badge.tsx';
import { hairline } from '../../ui/colors.ts';
import { KeyButton } from '../../ui/keys/key-button.tsx';
import { useActions } from '../../ui/keys/use-actions.tsx';
import { formHandlers } from '../../ui/questions/form-actions.ts';
import { findFirstError, type FormEvent } from '../../ui/questions/form.ts';
import { QuestionList } from '../../ui/questions/question-list.tsx';
import { useUser } from '../../ui/session.ts';
import { FormBody, FormColumn } from '../../ui/workbench/frame.tsx';
import { actions } from './actions.ts';
import type { Entry } from './pass.ts';
import { changesTo, isChange, issuesOf, NO_CHANGES, reduceRuling, startForm, type Subject } from './ruling-form.ts';
import { answerers, TheirAnswers, TheirNotes } from './their-answers.tsx';
import { keepUnsaved, readUnsaved, unsavedKey } from './unsaved-rulings.ts';
import { useSaveRuling } from './use-save-ruling.ts';

interface RulingPanelProps {
  subject: Subject;
  queueName: string;
  moves: Record<'back' | 'forward' | 'onward', () => void>;
  onChange: (change: Partial<Entry>) => void;
}

/** One item's form. Key it by the item and its rulings. */
export function RulingPanel({ subject, queueName, moves, onChange }: RulingPanelProps): ReactElement {
  const { work, rulings } = subject;
  const issues = issuesOf(subject);
  const people = answerers(work);
  const unsaved = unsavedKey(useUser().id, subject);
  const [form, setForm] = useState(() => startForm(issues, rulings, readUnsaved(unsaved)));
  const [errorShownAt, setErrorShownAt] = useState<number>();
  const { answers, cursor } = form;
  const saving = useSaveRuling(subject, issues, queueName, (saved) => {
    keepUnsaved(unsaved, NO_CHANGES);
    onChange(saved);
  });
  const changes = changesTo(issues, rulings, answers);
  const isChanged = isChange(changes);
  const isRuled = issues.some((issue) => rulingOn(subject, issue.ref));

  const dispatch = (event: FormEvent): void => {
    const next = reduceRuling(issues, form, event);
    setForm(next);
    if (next.answers !== answers) keepUnsaved(unsaved, changesTo(issues, rulings, next.answers));
  };
  const take = (index: number, person: number): void => {
    const value = people[person]?.answers[issues[index]?.ref ?? ''];
    if (value !== undefined) dispatch({ type: 'answer', index, value, settled: true });
  };
  const save = (): void => {
    const index = findFirstError(issues, answers);
    if (index >= 0) {
      setErrorShownAt(index);
      dispatch({ type: 'point', cursor: { index, focus: 'question' } });
    } else if (isChanged) {
      saving.save(changes);
      moves.onward();
    } else moves.forward();
  };
  const takeKeys: readonly string[] = actions.take.keys;
  useActions(actions, {
    ...formHandlers(dispatch),
    take: (key) => take(cursor.index, takeKeys.indexOf(key)),
    withdraw: isRuled ? saving.withdraw : undefined,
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
      <KeyButton does={actions.save} variant="contained" onClick={save} sx={{ flex: 1 }}>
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
            <KeyButton quiet does={actions.withdraw} onClick={saving.withdraw}>
              Withdraw
            </KeyButton>
          )}
        </Stack>
        <TheirNotes work={work} />
        <QuestionList
          questions={issues}
          answers={answers}
          cursor={cursor}
          errorShownAt={errorShownAt}
          dispatch={dispatch}
          renderAboveInput={(issue, index) => (
            <TheirAnswers
              issue={issue}
              people={people}
              value={answers[issue.ref]}
              ruling={rulings.find(({ scorer_ref }) => scorer_ref === issue.ref)}
              keys={cursor.index === index ? takeKeys : []}
              onTake={(person) => take(index, person)}
            />
          )}
        />
      </FormBody>
    </FormColumn>
  );
}
