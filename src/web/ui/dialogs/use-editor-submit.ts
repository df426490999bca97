import { type SyntheticEvent, useState } from 'react';
import { getErrorMessage } from '../../../domain/refusal.ts';

interface EditorSubmit {
  submit: (event: SyntheticEvent) => void;
  saving: boolean;
  /** Validation errors are shown only after the user has tried to save. */
  showsFaults: boolean;
  failure: string | undefined;
}

/** Submits the form of a dialog that closes once it is saved. `save` is undefined while the form has faults. */
export function useEditorSubmit(save: (() => Promise<void>) | undefined): EditorSubmit {
  const [attempt, setAttempt] = useState<{ saving: boolean; failure?: string }>();
  const saving = attempt?.saving ?? false;
  const submit = (event: SyntheticEvent): void => {
    event.preventDefault();
    // React would otherwise bubble the event to the form from which the dialog was opened.
    event.stopPropagation();
    if (saving) return;
    setAttempt({ saving: save !== undefined });
    save?.().catch((error: unknown) => setAttempt({ saving: false, failure: getErrorMessage(error) }));
  };
  return { submit, saving, showsFaults: attempt !== undefined && !saving, failure: attempt?.failure };
}
