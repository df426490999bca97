import { Button, Stack, TextField } from '@mui/material';
import { type ReactElement, useEffect, useEffectEvent, useState } from 'react';
import { limits } from '../../../domain/limits.ts';
import { getErrorMessage } from '../../../domain/refusal.ts';
import { useSetGold } from '../../api/generated/gold.ts';
import { useProjectId, useQueueId } from '../../ui/navigation/project-paths.ts';
import { useToast } from '../../ui/toasts.tsx';

interface GoldControlsProps {
  itemId: string;
  /** It is undefined unless the item is gold. */
  reason: string | undefined;
}

export function GoldControls({ itemId, reason }: GoldControlsProps): ReactElement {
  const request = { project_id: useProjectId(), queue_id: useQueueId(), item_ids: [itemId] };
  const { mutateAsync, isPending } = useSetGold();
  const toast = useToast();
  const [text, setText] = useState(reason ?? '');
  const save = (change: { gold: boolean; reason?: string }): void =>
    void mutateAsync({ ...request, ...change }).catch((error: unknown) => toast({ message: getErrorMessage(error) }));
  const isGold = reason !== undefined;
  const saveReason = (): void => {
    if (isGold && text !== reason) save({ gold: true, reason: text });
  };
  // Closing the drawer with the caret in the field fires no blur event.
  const saveOnLeaving = useEffectEvent(saveReason);
  useEffect(() => () => saveOnLeaving(), []);
  return (
    <Stack sx={{ mt: 1.5, gap: 1.5, alignItems: 'start' }}>
      <Button size="small" aria-busy={isPending} onClick={() => save({ gold: !isGold })}>
        {isGold ? 'Stop using as gold' : 'Use as gold'}
      </Button>
      {isGold && (
        <TextField
          fullWidth
          multiline
          label="Reason for the ruling"
          helperText="It is shown if the item is used for practice."
          value={text}
          onChange={({ target }) => setText(target.value)}
          onBlur={saveReason}
          // The arrows would otherwise go to another item.
          onKeyDown={(event) => event.key.startsWith('Arrow') && event.stopPropagation()}
          slotProps={{ htmlInput: { dir: 'auto', maxLength: limits.reasonLength } }}
        />
      )}
    </Stack>
  );
}
