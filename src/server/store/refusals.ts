// Both stores use these refusals, so that they refuse in the same words.
import { UNSEEN_WORK } from '../../domain/queues/revising.ts';
import { Refusal } from '../../domain/refusal.ts';
import { RUBRIC_CHANGED } from '../../domain/rubrics/rubric.ts';

export function noSuchQueue(queueId: string): Refusal {
  return new Refusal(404, `There is no queue ${queueId} in this project.`);
}

export function scorersLocked(): Refusal {
  return new Refusal(
    409,
    'The scorers of a queue cannot change after its first answer; change its rubric, or a copy of the queue.',
    {
      error_code: 'SCORERS_LOCKED',
    },
  );
}

export function rubricChanged(): Refusal {
  return new Refusal(409, "Someone has changed this queue's questions since you read them, so nothing was changed.", {
    error_code: RUBRIC_CHANGED,
  });
}

export function submissionIdReused(submissionId: string): Refusal {
  return new Refusal(409, `You have used the submission_id "${submissionId}" for another item.`);
}

export function unseenWork(): Refusal {
  return new Refusal(409, 'You have finished this item somewhere else since this page read it.', {
    error_code: UNSEEN_WORK,
  });
}

export function nameTakenByClass(objectId: string, className: string | null): Refusal {
  return new Refusal(
    400,
    `The name "${objectId}" belongs to an object of ${className ? `class ${className}` : 'no class'}.`,
  );
}

/** Weave answers 400 here, not 404. */
export function noSuchItem(itemId: string): Refusal {
  return new Refusal(400, `There is no item ${itemId} in this queue.`, { error_code: 'NO_SUCH_ITEM' });
}

export function callErased(callId: string): Refusal {
  return new Refusal(404, `The call ${callId} has been erased, so nothing can be stored on it.`);
}

export function accountNameTaken(name: string): Refusal {
  return new Refusal(409, `The name "${name}" is taken.`);
}

export function alreadyAdopted(): Refusal {
  return new Refusal(409, "Another account has taken over the solo person's work.");
}

export function alreadySetUp(): Refusal {
  return new Refusal(409, 'This server has an account already; log in, or ask for an invitation.');
}

export function tooMuchContention(): Refusal {
  return new Refusal(503, 'Too many are after the same items just now; try again.');
}
