/** They move no focus, so that every answer key works while another call is read. */
export const traceStepActions = {
  nextCall: { label: 'Next call in the trace', keys: ['L'], repeats: true },
  previousCall: { label: 'Previous call in the trace', keys: ['H'], repeats: true },
  foldCall: { label: 'Fold or unfold the calls under it', keys: ['F'] },
} as const;

export const traceFocusActions = { focusTrace: { label: 'Go to the trace', keys: ['T'] } } as const;
