import { Plus } from 'lucide-react';
import { Button, Divider, Menu, MenuItem, Popover, Stack, TextField } from '@mui/material';
import { type ReactElement, type SyntheticEvent, useState } from 'react';
import type { Json } from '../../../domain/json/json.ts';
import type { Option } from '../../../domain/questions/options.ts';
import { getKind, listCategories, listSeparateOptions, type Question } from '../../../domain/questions/question.ts';
import { type QueueScorer, scorerName } from '../../../domain/queues/queue.ts';
import { getKindUi } from '../../ui/questions/kinds/registry.ts';
import { parseScorerQuestion } from './answer-summary.ts';
import type { AnswerFilter } from './item-view.ts';

/** Picks a scorer, then one of its answers. */
export function AnswerFilterMenu({
  scorers,
  onAdd,
  others,
}: {
  scorers: QueueScorer[];
  onAdd: (filter: AnswerFilter) => void;
  /** Filters that are listed after the scorers. */
  others: { label: string; onPick: () => void }[];
}): ReactElement {
  const [open, setOpen] = useState<{ anchor: HTMLElement; scorer?: QueueScorer }>();
  const scorer = open?.scorer;
  const question = scorer && parseScorerQuestion(scorer);
  const listed = question && listFilterOptions(question);
  const popup = { open: true, anchorEl: open?.anchor, onClose: () => setOpen(undefined) };
  const pick = (value: Json): void => {
    if (scorer) onAdd({ scorer, value });
    setOpen(undefined);
  };
  return (
    <>
      <Button
        aria-haspopup="menu"
        disabled={scorers.length === 0}
        startIcon={<Plus size={14} />}
        onClick={(event) => setOpen({ anchor: event.currentTarget })}
      >
        Filter
      </Button>
      {open && !scorer && (
        <Menu {...popup}>
          {scorers.map((one) => (
            <MenuItem key={one.ref} onClick={() => setOpen({ ...open, scorer: one })}>
              {scorerName(one)}
            </MenuItem>
          ))}
          <Divider />
          {others.map(({ label, onPick }) => (
            <MenuItem
              key={label}
              onClick={() => {
                onPick();
                setOpen(undefined);
              }}
            >
              {label}
            </MenuItem>
          ))}
        </Menu>
      )}
      {listed && (
        <Menu {...popup}>
          {listed.map(({ value, label }, at) => (
            <MenuItem key={at} onClick={() => pick(value)}>
              {label}
            </MenuItem>
          ))}
        </Menu>
      )}
      {question && !listed && (
        <Popover {...popup} anchorOrigin={{ vertical: 'bottom', horizontal: 'left' }}>
          <TypedAnswer
            label={`${scorerName(scorer)} ${listSeparateOptions(question) ? 'includes' : 'is exactly'}`}
            question={question}
            onPick={pick}
          />
        </Popover>
      )}
    </>
  );
}

/** Where answers are many but are counted by a few picks, as marks are by their labels, those are offered. */
function listFilterOptions(question: Question): Option[] | undefined {
  const buckets = getKind(question).measuring.listBuckets(question, []);
  const options = buckets.flatMap(({ label, match }) => ('value' in match ? { label, value: match.value } : []));
  return listCategories(question) ?? (buckets.some(({ match }) => match.kind === 'pick') ? options : undefined);
}

function TypedAnswer({
  label,
  question,
  onPick,
}: {
  label: string;
  question: Question;
  onPick: (value: Json) => void;
}): ReactElement {
  const [text, setText] = useState('');
  const [fault, setFault] = useState<string>();
  const submit = (event: SyntheticEvent): void => {
    event.preventDefault();
    const filter = getKindUi(question).parseFilter(text, question);
    if ('fault' in filter) setFault(filter.fault);
    else onPick(filter.value);
  };
  return (
    <Stack component="form" direction="row" onSubmit={submit} sx={{ p: 1.5, gap: 1, alignItems: 'start' }}>
      <TextField
        autoFocus
        label={label}
        value={text}
        onChange={(event) => setText(event.target.value)}
        error={fault !== undefined}
        helperText={fault}
      />
      <Button type="submit" variant="contained">
        Apply
      </Button>
    </Stack>
  );
}
