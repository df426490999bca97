import { Checkbox } from '@mui/material';
import { type ReactElement, useState } from 'react';
import { ExplainedChoice } from '../../../ui/explained-choice.tsx';
import { AccountForm, NameField, PasswordField } from './account-form.tsx';

interface FirstAccountFormProps {
  request: { isPending: boolean; error: Error | null };
  onSubmit: (account: { name: string; password: string; adopt: boolean }) => void;
}

export function FirstAccountForm({ request, onSubmit }: FirstAccountFormProps): ReactElement {
  const [adopt, setAdopt] = useState(true);
  return (
    <AccountForm
      action="Make the account"
      request={request}
      onSubmit={({ name, password }) => onSubmit({ name, password, adopt })}
    >
      <NameField autoFocus helperText="You log in with it, and it stands beside your answers." />
      <PasswordField isNew />
      <ExplainedChoice
        label="Take over the solo work"
        control={<Checkbox checked={adopt} onChange={(_, checked) => setAdopt(checked)} />}
      >
        Answers given here without an account become yours, with any that still wait to be sent.
      </ExplainedChoice>
    </AccountForm>
  );
}
