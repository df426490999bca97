import { Button, Table, TableBody, TableCell, TableRow, Typography } from '@mui/material';
import { type ReactElement, useState } from 'react';
import { useApiKeys, useRevokeApiKey } from '../../api/generated/accounts.ts';
import { Age } from '../../ui/age.tsx';
import { color } from '../../ui/colors.ts';
import { ConfirmDialog } from '../../ui/dialogs/confirm-dialog.tsx';
import { Loaded } from '../../ui/loading/page-states.tsx';
import { useToast } from '../../ui/toasts.tsx';

interface ApiKeyListProps {
  userId: string;
  onRevoked?: (keyId: string) => void;
}

export function ApiKeyList({ userId, onRevoked }: ApiKeyListProps): ReactElement {
  const toast = useToast();
  const { mutate } = useRevokeApiKey();
  const [keyToRevoke, setKeyToRevoke] = useState<{ id: string; label: string }>();
  const revoke = (id: string): void =>
    mutate(
      { user_id: userId, key_id: id },
      { onSuccess: () => onRevoked?.(id), onError: ({ message }) => toast({ message }) },
    );
  return (
    <>
      <Loaded query={useApiKeys({ user_id: userId })}>
        {({ keys }) =>
          keys.length === 0 ? (
            <Typography color="textSecondary" sx={{ p: 1.5 }}>
              There are no keys.
            </Typography>
          ) : (
            <Table aria-label="API keys">
              <TableBody>
                {keys.map((key) => (
                  <TableRow key={key.id}>
                    <TableCell
                      component="th"
                      scope="row"
                      sx={{ width: '100%', fontWeight: 600, overflowWrap: 'anywhere' }}
                    >
                      <bdi>{key.label || 'Unnamed key'}</bdi>
                    </TableCell>
                    <TableCell sx={{ color: color.muted, whiteSpace: 'nowrap' }}>
                      Made <Age of={key.created_at} />
                    </TableCell>
                    <TableCell>
                      <Button size="small" onClick={() => setKeyToRevoke(key)}>
                        Revoke
                      </Button>
                    </TableCell>
                  </TableRow>
                ))}
              </TableBody>
            </Table>
          )
        }
      </Loaded>
      {keyToRevoke && (
        <ConfirmDialog
          title={keyToRevoke.label ? `Revoke “${keyToRevoke.label}”?` : 'Revoke this key?'}
          action="Revoke the key"
          onConfirm={() => revoke(keyToRevoke.id)}
          onClose={() => setKeyToRevoke(undefined)}
        >
          Code that uses it is refused from now on.
        </ConfirmDialog>
      )}
    </>
  );
}
