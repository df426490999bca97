import { MenuItem, TextField, Typography } from '@mui/material';
import type { ReactElement } from 'react';
import { nameInRef } from '../../../../domain/refs.ts';
import { useCallOps } from '../../../api/generated/call-grid.ts';
import { FieldPicker } from '../../../ui/field-picker/field-picker.tsx';
import { Loaded } from '../../../ui/loading/page-states.tsx';
import { useProjectId } from '../../../ui/navigation/project-paths.ts';
import { pluralize } from '../../../ui/format.ts';
import { FormSection } from '../form-section.tsx';

/** The calls that a new queue starts with: all of one op's, or none if `op` is empty. */
export interface InitialCalls {
  op: string;
  fields?: string[];
}

export function CallsSection({
  value,
  onChange,
}: {
  value: InitialCalls;
  onChange: (value: InitialCalls) => void;
}): ReactElement {
  const projectId = useProjectId();
  const query = useCallOps({ project_id: projectId });
  const { op, fields } = value;
  return (
    <FormSection title="Calls">
      <Loaded query={query}>
        {({ ops }) =>
          ops.length === 0 && op === '' ? (
            <Typography color="textSecondary">
              This project has no calls yet. You can add them to the queue later.
            </Typography>
          ) : (
            <TextField
              select
              label="Calls to add"
              value={op}
              onChange={(event) => onChange({ op: event.target.value })}
              slotProps={{ select: { displayEmpty: true }, inputLabel: { shrink: true } }}
            >
              <MenuItem value="">None for now</MenuItem>
              {ops.map(({ name, op_name, calls }) => (
                <MenuItem key={op_name} value={op_name}>
                  {name} · {pluralize(calls, 'call')}
                </MenuItem>
              ))}
              {op !== '' && !ops.some(({ op_name }) => op_name === op) && (
                <MenuItem value={op}>{nameInRef(op)}</MenuItem>
              )}
            </TextField>
          )
        }
      </Loaded>
      {op !== '' && (
        <FieldPicker
          key={op}
          projectId={projectId}
          selection={{ filter: { op_names: [op] } }}
          value={fields}
          onChange={(chosen) => onChange({ op, fields: chosen })}
        />
      )}
    </FormSection>
  );
}
