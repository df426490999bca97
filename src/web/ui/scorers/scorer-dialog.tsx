import { Alert, Box, Button, DialogActions, DialogContent, Stack, TextField, Typography } from '@mui/material';
import { type ReactElement, useState } from 'react';
import { annotationSpec } from '../../../domain/base-objects/annotation-spec.ts';
import { stringifyJson } from '../../../domain/json/json-text.ts';
import { blankDraft, buildSchema, toScorerDraft, isEditedAsJson } from '../../../domain/questions/scorer-draft.ts';
import { isSameName } from '../../../domain/questions/scorer-id.ts';
import { type QueueScorer, scorerName } from '../../../domain/queues/queue.ts';
import { color } from '../colors.ts';
import { EditorDialog } from '../dialogs/editor-dialog.tsx';
import { useEditorSubmit } from '../dialogs/use-editor-submit.ts';
import { AnswerTypeFields } from './answer-type-fields.tsx';
import { MoreFields, type MoreSettings } from './more-fields.tsx';
import { ScorerPreview } from './scorer-preview.tsx';
import { useSaveScorer } from './use-scorers.ts';

interface ScorerDialogProps {
  /** The version to start from. Without it, the scorer is new. */
  editing?: QueueScorer;
  existing: QueueScorer[];
  onSaved: (scorer: QueueScorer) => void;
  onClose: () => void;
}

export function ScorerDialog({ editing, existing, onSaved, onClose }: ScorerDialogProps): ReactElement {
  const saveScorer = useSaveScorer();
  const [original] = useState(editing?.spec ? toScorerDraft(editing.spec.field_schema) : blankDraft);
  const [draft, setDraft] = useState(original);
  const [name, setName] = useState(editing ? scorerName(editing) : '');
  const [description, setDescription] = useState(editing?.spec?.description ?? '');
  const [more, setMore] = useState<MoreSettings>(editing?.spec ?? { op_scope: null, unique_among_creators: false });
  const { schema, fault } = buildSchema(draft);
  const spec =
    schema &&
    annotationSpec.parse({
      ...editing?.spec,
      ...more,
      name: name.trim(),
      description: description.trim() || null,
      field_schema: schema,
    });
  const nameFault = findNameFault(name, editing, existing);
  const { submit, saving, showsFaults, failure } = useEditorSubmit(
    spec && !nameFault ? () => saveScorer(spec, editing?.object_id).then(onSaved) : undefined,
  );
  const shownNameFault = showsFaults ? nameFault : undefined;

  return (
    <EditorDialog title={editing ? 'Edit scorer' : 'New scorer'} onClose={onClose}>
      <DialogContent
        sx={{
          display: 'grid',
          gap: 3,
          alignContent: 'start',
          gridTemplateColumns: { xs: 'minmax(0, 1fr)', sm: 'repeat(2, minmax(0, 1fr))' },
        }}
      >
        <Stack
          component="form"
          id="scorer-form"
          noValidate
          onSubmit={submit}
          sx={{ gap: 2, pt: 1, minHeight: { sm: 400 } }}
        >
          <TextField
            autoFocus
            label="Name"
            value={name}
            onChange={(event) => setName(event.target.value)}
            error={shownNameFault !== undefined}
            helperText={shownNameFault}
            slotProps={{ htmlInput: { dir: 'auto', maxLength: 256 } }}
          />
          <TextField
            multiline
            label="Help for annotators"
            value={description}
            onChange={(event) => setDescription(event.target.value)}
            slotProps={{ htmlInput: { dir: 'auto' } }}
          />
          <AnswerTypeFields draft={draft} fault={showsFaults ? fault : undefined} onChange={setDraft} />
          {isEditedAsJson(original) && (
            <Alert severity={isEditedAsJson(draft) ? 'info' : 'warning'}>
              {isEditedAsJson(draft)
                ? 'This schema says more than the other types can, so it is edited as JSON.'
                : 'Saving as this type drops the rest of the schema. Choose JSON Schema to keep it.'}
            </Alert>
          )}
          <MoreFields value={more} onChange={setMore} />
          {failure && <Alert severity="error">{failure}</Alert>}
        </Stack>
        <Box component="section" aria-label="Preview" sx={{ p: 2, borderRadius: 1.25, bgcolor: color.page }}>
          <Typography variant="caption" component="p" color="textSecondary" sx={{ mb: 1 }}>
            What annotators see
          </Typography>
          {spec ? (
            <ScorerPreview key={stringifyJson(schema)} spec={spec} />
          ) : (
            <Typography color="textSecondary">{fault?.message}</Typography>
          )}
        </Box>
      </DialogContent>
      <DialogActions>
        {editing && (
          <Typography variant="caption" color="textSecondary" sx={{ flex: '1 1 300px' }}>
            Queues and answers keep the version they have.
          </Typography>
        )}
        <Button onClick={onClose}>Cancel</Button>
        <Button type="submit" form="scorer-form" variant="contained" loading={saving} sx={{ flex: 'none' }}>
          {editing ? 'Save new version' : 'Save scorer'}
        </Button>
      </DialogActions>
    </EditorDialog>
  );
}

function findNameFault(name: string, editing: QueueScorer | undefined, existing: QueueScorer[]): string | undefined {
  if (name.trim() === '') return 'A scorer needs a name.';
  if (editing && isSameName(scorerName(editing), name)) return undefined;
  const taken = existing.some((other) => other.object_id !== editing?.object_id && isSameName(scorerName(other), name));
  return taken ? 'Another scorer has this name. Use that one, or choose another name.' : undefined;
}
