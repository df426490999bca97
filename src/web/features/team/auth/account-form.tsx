// The fields are uncontrolled, so that whatever a password manager fills in is what is sent.
import { Alert, Button, IconButton, Stack, TextField, type TextFieldProps } from '@mui/material';
import { Eye, EyeOff } from 'lucide-react';
import { type ReactElement, type ReactNode, type SyntheticEvent, useState } from 'react';
import { MIN_PASSWORD_LENGTH } from '../../../../domain/accounts/account.ts';

type FieldName = 'name' | 'password' | 'current_password';

interface AccountFormProps {
  /** The label of the submit button. */
  action: string;
  request: { isPending: boolean; error: Error | null };
  onSubmit: (fields: Record<FieldName, string>) => void;
  children?: ReactNode;
}

export function AccountForm({ action, request, onSubmit, children }: AccountFormProps): ReactElement {
  const submit = (event: SyntheticEvent<HTMLFormElement>): void => {
    event.preventDefault();
    const form = new FormData(event.currentTarget);
    const text = (name: FieldName): string => {
      const value = form.get(name);
      return typeof value === 'string' ? value : '';
    };
    onSubmit({ name: text('name'), password: text('password'), current_password: text('current_password') });
  };
  return (
    <Stack component="form" onSubmit={submit} sx={{ gap: 2 }}>
      {children}
      {request.error && <Alert severity="error">{request.error.message}</Alert>}
      <Button type="submit" variant="contained" loading={request.isPending}>
        {action}
      </Button>
    </Stack>
  );
}

type FieldProps = Pick<TextFieldProps, 'autoFocus' | 'defaultValue' | 'helperText' | 'inputRef' | 'label'>;

export function NameField({ readOnly, ...props }: FieldProps & { readOnly?: boolean }): ReactElement {
  const htmlInput = {
    required: true,
    readOnly,
    maxLength: 100,
    dir: 'auto',
    autoCapitalize: 'none',
    spellCheck: false,
  };
  return <TextField name="name" label="Name" autoComplete="username" slotProps={{ htmlInput }} {...props} />;
}

interface PasswordFieldProps extends FieldProps {
  name?: FieldName;
  isNew?: boolean;
}

export function PasswordField({ isNew = false, ...props }: PasswordFieldProps): ReactElement {
  const [shown, setShown] = useState(false);
  const toggle = (
    <IconButton edge="end" aria-label="Show what is typed" aria-pressed={shown} onClick={() => setShown(!shown)}>
      {shown ? <EyeOff size={16} /> : <Eye size={16} />}
    </IconButton>
  );
  return (
    <TextField
      name="password"
      label="Password"
      type={shown ? 'text' : 'password'}
      autoComplete={isNew ? 'new-password' : 'current-password'}
      helperText={isNew && `At least ${MIN_PASSWORD_LENGTH} characters.`}
      // The minimum length applies at log-in too, so that keys meant for the page beneath do not use up log-in
      // attempts.
      slotProps={{ htmlInput: { required: true, minLength: MIN_PASSWORD_LENGTH }, input: { endAdornment: toggle } }}
      {...props}
    />
  );
}
