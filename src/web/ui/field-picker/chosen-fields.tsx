import { IconButton, Paper, Stack, Typography } from '@mui/material';
import { ArrowDown, ArrowUp, X } from 'lucide-react';
import type { ReactElement } from 'react';
import { codeFont } from '../viewer/layout/styles.ts';

const MOVES = [
  { step: -1, word: 'up', Icon: ArrowUp },
  { step: 1, word: 'down', Icon: ArrowDown },
];

interface ChosenFieldsProps {
  fields: string[];
  onChange: (fields: string[]) => void;
}

export function ChosenFields({ fields, onChange }: ChosenFieldsProps): ReactElement {
  const without = (path: string): string[] => fields.filter((field) => field !== path);
  const move = (path: string, to: number): void => {
    if (to in fields) onChange([...without(path).slice(0, to), path, ...without(path).slice(to)]);
  };
  if (fields.length === 0) {
    return (
      <Typography variant="body2" color="textSecondary">
        With none ticked, annotators see all the inputs and the output.
      </Typography>
    );
  }
  return (
    <Paper
      variant="outlined"
      component="ol"
      aria-label="Fields shown"
      sx={{ flex: 'none', m: 0, p: 0.5, maxHeight: 150, overflowY: 'auto' }}
    >
      {fields.map((path, at) => (
        <Stack component="li" key={path} direction="row" sx={{ alignItems: 'center', pl: 1 }}>
          <span style={{ ...codeFont, flex: 1, overflowWrap: 'anywhere' }}>{path}</span>
          {MOVES.map(({ step, word, Icon }) => (
            // The button is not `disabled`, because it would lose the focus when a field reaches either end.
            <IconButton
              key={word}
              aria-label={`Move ${path} ${word}`}
              aria-disabled={!(at + step in fields)}
              onClick={() => move(path, at + step)}
              sx={{ '&[aria-disabled="true"]': { opacity: 0.35 } }}
            >
              <Icon size={15} />
            </IconButton>
          ))}
          <IconButton aria-label={`Hide ${path}`} tabIndex={-1} onClick={() => onChange(without(path))}>
            <X size={15} />
          </IconButton>
        </Stack>
      ))}
    </Paper>
  );
}
