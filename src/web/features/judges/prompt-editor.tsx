import { Alert, Button, Stack, TextField, type TextFieldProps } from '@mui/material';
import { type ReactElement, useState } from 'react';
import { z } from 'zod';
import type { Judge } from '../../../domain/base-objects/judge.ts';
import { sameJson } from '../../../domain/json/json.ts';
import { useCreateBaseObjectInstance } from '../../api/base-object-hooks.ts';
import { monoFont } from '../../ui/colors.ts';
import { useEditorSubmit } from '../../ui/dialogs/use-editor-submit.ts';
import { useProjectId } from '../../ui/navigation/project-paths.ts';
import { Section } from '../../ui/section.tsx';
import { useUser } from '../../ui/session.ts';
import { readStoredJson, writeStoredJson } from '../../ui/storage/stored-json.ts';

const editable = z.object({ name: z.string(), model: z.string(), prompt: z.string() });
type Editable = z.infer<typeof editable>;

interface PromptEditorProps {
  lead: string;
  /** Unsaved edits are kept in the browser under this key. */
  draftKey: string;
  initial: Editable & Pick<Judge, 'scorer_ref' | 'example_call_ids'>;
  isNew?: boolean;
  getObjectId: (name: string) => Promise<string>;
  onSaved: (judgeId: string) => void;
}

export function PromptEditor({
  lead,
  draftKey,
  initial,
  isNew = false,
  getObjectId,
  onSaved,
}: PromptEditorProps): ReactElement {
  const project_id = useProjectId();
  const storageKey = `heddle-judge-draft:${useUser().id}:${draftKey}`;
  const [fields, setFields] = useState(() => readStoredJson(storageKey, editable) ?? editable.parse(initial));
  const edit = (next: Editable | undefined): void => {
    setFields(next ?? editable.parse(initial));
    writeStoredJson(storageKey, next);
  };
  const isChanged = !sameJson(fields, editable.parse(initial));
  const { create } = useCreateBaseObjectInstance('Judge');
  const { submit, saving, failure } = useEditorSubmit(async () => {
    const object_id = await getObjectId(fields.name);
    const { scorer_ref, example_call_ids } = initial;
    await create({
      project_id,
      object_id,
      val: { ...fields, model: fields.model.trim(), scorer_ref, example_call_ids },
    });
    writeStoredJson(storageKey, undefined);
    onSaved(object_id);
  });
  const field = (name: keyof Editable, label: string): TextFieldProps => ({
    label,
    required: true,
    fullWidth: true,
    value: fields[name],
    onChange: ({ target }) => edit({ ...fields, [name]: target.value }),
  });
  return (
    <Section title="Prompt" lead={lead}>
      <Stack component="form" onSubmit={submit} sx={{ p: 2, gap: 2 }}>
        <Stack direction={{ xs: 'column', sm: 'row' }} sx={{ gap: 2 }}>
          <TextField {...field('name', 'Name')} />
          <TextField
            {...field('model', 'Model')}
            autoFocus={isNew && fields.model === ''}
            helperText="As your model server names it."
          />
        </Stack>
        <TextField
          {...field('prompt', 'Prompt')}
          multiline
          minRows={8}
          maxRows={20}
          helperText="After it, the model gets the item’s fields as annotators read them."
          slotProps={{ htmlInput: { dir: 'auto', spellCheck: false, style: { fontFamily: monoFont, fontSize: 13 } } }}
        />
        {failure && <Alert severity="error">{failure}</Alert>}
        <Stack direction="row" sx={{ gap: 1 }}>
          <Button type="submit" variant="contained" loading={saving} disabled={!isNew && !isChanged}>
            {isNew ? 'Save the judge' : 'Save as a new version'}
          </Button>
          {isChanged && <Button onClick={() => edit(undefined)}>Discard the edits</Button>}
        </Stack>
      </Stack>
    </Section>
  );
}
