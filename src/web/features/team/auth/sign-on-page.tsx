import { Alert, Button } from '@mui/material';
import { type ReactElement, useEffect, useRef } from 'react';
import { SIGN_ON_PATH } from '../../../../domain/accounts/account.ts';
import { useFinishSignOn, useStartSignOn } from '../../../api/generated/sign-on.ts';
import { AuthLayout } from './auth-layout.tsx';

/** Without a query it sends the browser to the provider. The provider sends it back with one. */
export function SignOnPage(): ReactElement {
  const { mutate: start, error: startError } = useStartSignOn();
  const { mutate: finish, error: finishError, isSuccess } = useFinishSignOn();
  // A code can be used only once.
  const hasBegun = useRef(false);
  useEffect(() => {
    if (hasBegun.current) return;
    hasBegun.current = true;
    const given = new URLSearchParams(location.hash.slice(1));
    if (location.search) {
      finish(
        { query: location.search },
        { onSuccess: ({ return_to }) => return_to !== SIGN_ON_PATH && location.replace(return_to) },
      );
    } else {
      const request = {
        return_to: given.get('return_to') ?? '/',
        token: given.get('token'),
        adopt: given.has('adopt'),
        connect: given.has('connect'),
      };
      start(request, { onSuccess: ({ url }) => location.replace(url) });
    }
  }, [start, finish]);

  const error = startError ?? finishError;
  if (!error)
    return (
      <AuthLayout
        title={isSuccess ? 'You are logged in' : 'Logging in…'}
        lead={isSuccess && 'If you were at work in another tab, close this one and carry on there.'}
      />
    );
  return (
    <AuthLayout title="You could not be logged in">
      <Alert severity="error">{error.message}</Alert>
      <Button href="/">Start again</Button>
    </AuthLayout>
  );
}
