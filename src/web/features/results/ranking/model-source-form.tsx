import { Autocomplete, Button, Checkbox, FormControlLabel, Stack, TextField } from '@mui/material';
import { type ReactElement, useState } from 'react';
import { LETTERS } from '../../../../domain/comparing/shown-order.ts';
import { inQueueQuery } from '../../../../domain/query/expression.ts';
import { type ModelSource, modelSource } from '../../../../domain/results/model-source.ts';
import { useCallPaths } from '../../../api/generated/call-grid.ts';
import { useProjectId, useQueueId } from '../../../ui/navigation/project-paths.ts';
import { useUrlState } from '../../../ui/navigation/use-url-state.ts';

/** The choice is kept in the URL. Without one, the server guesses. */
export function useModelSource(): [ModelSource | undefined, (source: ModelSource) => void] {
  const [params, change] = useUrlState();
  const byPaths = modelSource.safeParse({ model_paths: params.getAll('model') }).data;
  return [
    params.get('models') === 'fields' ? { by_field_name: true } : byPaths,
    (source) => change({ model: source.model_paths, models: source.by_field_name ? 'fields' : undefined }),
  ];
}

interface ModelSourceFormProps {
  source: ModelSource;
  onChange: (source: ModelSource) => void;
}

export function ModelSourceForm({ source, onChange }: ModelSourceFormProps): ReactElement {
  const [paths, setPaths] = useState(source.model_paths ?? ['', '']);
  const [byFieldName, setByFieldName] = useState(source.by_field_name ?? false);
  const found = useCallPaths({ project_id: useProjectId(), query: inQueueQuery(useQueueId()) });
  const offered = (found.data?.paths ?? []).filter(({ type }) => type === 'string' || type === 'number');
  const given = paths.slice(0, paths.findLastIndex((path) => path.trim()) + 1).map((path) => path.trim());
  return (
    <Stack
      component="form"
      onSubmit={(event) => {
        event.preventDefault();
        onChange(byFieldName ? { by_field_name: true } : { model_paths: given });
      }}
      sx={{ gap: 1.25 }}
    >
      <FormControlLabel
        label="Each candidate’s field is named after its model"
        control={<Checkbox checked={byFieldName} onChange={(_, checked) => setByFieldName(checked)} />}
        sx={{ m: 0 }}
      />
      <Stack direction="row" sx={{ gap: 1.5, flexWrap: 'wrap', alignItems: 'center' }}>
        {!byFieldName &&
          paths.map((path, at) => (
            <Autocomplete
              key={at}
              freeSolo
              forcePopupIcon
              size="small"
              options={offered.map((one) => one.path)}
              inputValue={path}
              onInputChange={(_, text) => setPaths((earlier) => earlier.with(at, text))}
              renderInput={(field) => (
                <TextField
                  {...field}
                  required={at < Math.max(2, given.length)}
                  label={`Model of ${LETTERS[at] ?? ''}`}
                />
              )}
              sx={{ width: 260, maxWidth: '100%' }}
            />
          ))}
        {!byFieldName && paths.length < LETTERS.length && (
          <Button variant="text" onClick={() => setPaths([...paths, ''])}>
            Add a candidate
          </Button>
        )}
        <Button type="submit">Rank the models</Button>
      </Stack>
    </Stack>
  );
}
