import { Autocomplete, TextField } from '@mui/material';
import { type ReactElement, useState } from 'react';
import { sameJson } from '../../../../domain/json/json.ts';
import { hasPick } from '../../../../domain/questions/answer-values.ts';
import type { Option } from '../../../../domain/questions/options.ts';
import { bestMatches } from '../../best-matches.ts';
import type { InputProps } from '../control.ts';

interface SearchInputProps extends InputProps {
  options: Option[];
  multiple: boolean;
}

export function SearchInput({ options, multiple, label, value, onChange }: SearchInputProps): ReactElement {
  const [open, setOpen] = useState(false);
  return (
    <Autocomplete<Option, boolean>
      autoHighlight
      size="small"
      multiple={multiple}
      options={options}
      open={open}
      onOpen={() => setOpen(true)}
      onClose={() => setOpen(false)}
      filterOptions={(all, { inputValue }) => bestMatches(all, inputValue)}
      value={
        multiple
          ? options.filter((option) => hasPick(value, option.value))
          : (options.find((option) => sameJson(option.value, value)) ?? null)
      }
      onChange={(_, picked) => {
        if (!Array.isArray(picked)) onChange(picked?.value, picked !== null);
        else onChange(picked.length > 0 ? picked.map((option) => option.value) : undefined);
      }}
      onKeyDown={(event) => {
        // While the list is closed these keys are the form's; while it is open Enter must not complete the item.
        if (!open && ['ArrowUp', 'ArrowDown', 'Escape'].includes(event.key)) event.defaultMuiPrevented = true;
        if (open && event.key === 'Enter' && !event.nativeEvent.isComposing) event.preventDefault();
      }}
      renderInput={({ slotProps, ...field }) => (
        <TextField
          {...field}
          placeholder={`Type to search ${options.length} options`}
          slotProps={{ ...slotProps, htmlInput: { ...slotProps.htmlInput, 'aria-label': label, dir: 'auto' } }}
        />
      )}
    />
  );
}
