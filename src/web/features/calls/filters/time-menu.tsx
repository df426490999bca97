import { Button, Menu, MenuItem, Popover, Stack, TextField } from '@mui/material';
import { ChevronDown } from 'lucide-react';
import { type ReactElement, type SubmitEvent, useState } from 'react';
import { Badge } from '../../../ui/badges/badge.tsx';
import { PERIODS, type TimeFilter } from './filters.ts';

interface TimeProps {
  time: TimeFilter;
  onChange: (time: TimeFilter) => void;
}

export function TimeMenu({ time, onChange }: TimeProps): ReactElement {
  const [open, setOpen] = useState<{ anchor: HTMLElement; range?: boolean }>();
  const popup = { open: true, anchorEl: open?.anchor, onClose: () => setOpen(undefined) };
  const pick = (picked: TimeFilter): void => {
    onChange(picked);
    setOpen(undefined);
  };
  const range = describeRange(time);
  const chosen = time.last?.name ?? range;
  return (
    <>
      <Button
        aria-haspopup="menu"
        endIcon={<ChevronDown size={14} />}
        onClick={(event) => setOpen({ anchor: event.currentTarget })}
      >
        Time {chosen && <Badge tone="accent">{chosen}</Badge>}
      </Button>
      {open && !open.range && (
        <Menu {...popup}>
          <MenuItem selected={!chosen} onClick={() => pick({})}>
            Any time
          </MenuItem>
          {PERIODS.map((last) => (
            <MenuItem key={last.id} selected={last === time.last} onClick={() => pick({ last })}>
              {last.name}
            </MenuItem>
          ))}
          <MenuItem selected={range !== undefined} onClick={() => setOpen({ ...open, range: true })}>
            Range…
          </MenuItem>
        </Menu>
      )}
      {open?.range && (
        <Popover {...popup} anchorOrigin={{ vertical: 'bottom', horizontal: 'left' }}>
          <RangeForm time={time} onChange={pick} />
        </Popover>
      )}
    </>
  );
}

function RangeForm({ time, onChange }: TimeProps): ReactElement {
  const [ends, setEnds] = useState({ from: localTime(time.from), before: localTime(time.before) });
  const backwards = ends.before !== '' && ends.before <= ends.from;
  const submit = (event: SubmitEvent): void => {
    event.preventDefault();
    const [from, before] = [ends.from, ends.before].map((end) => (end ? new Date(end).toISOString() : undefined));
    if (!backwards) onChange({ from, before });
  };
  const end = (name: keyof typeof ends, label: string): ReactElement => (
    <TextField
      type="datetime-local"
      label={label}
      autoFocus={name === 'from'}
      value={ends[name]}
      onChange={(event) => setEnds({ ...ends, [name]: event.target.value })}
      error={backwards && name === 'before'}
      helperText={
        name === 'before' && (backwards ? 'This must be the later time.' : 'Your local time. Either may be empty.')
      }
      slotProps={{ inputLabel: { shrink: true }, htmlInput: { max: '9999-12-30T00:00' } }}
    />
  );
  return (
    <Stack component="form" aria-label="Time range" onSubmit={submit} sx={{ p: 2, gap: 2 }}>
      {end('from', 'From')}
      {end('before', 'Before')}
      <Button type="submit" variant="contained">
        Apply
      </Button>
    </Stack>
  );
}

/** Formats a time for a `datetime-local` input. */
function localTime(time: string | undefined): string {
  if (!time) return '';
  const date = new Date(time);
  return new Date(date.getTime() - date.getTimezoneOffset() * 60_000).toISOString().slice(0, 16);
}

function describeRange({ from, before }: TimeFilter): string | undefined {
  const format = new Intl.DateTimeFormat('en', { dateStyle: 'medium', timeStyle: 'short', hourCycle: 'h23' });
  if (from && before) return format.formatRange(new Date(from), new Date(before));
  if (from) return `From ${format.format(new Date(from))}`;
  return before && `Before ${format.format(new Date(before))}`;
}
