const PAUSE_MS = 120;

/** Calls `onChange` shortly from now, and shortly after the pane's content changes. Returns a function that stops this. */
export function watchContent(pane: HTMLElement, onChange: () => void): () => void {
  let timer: number | undefined;
  const schedule = (): void => {
    timer ??= window.setTimeout(() => {
      timer = undefined;
      onChange();
    }, PAUSE_MS);
  };
  const observer = new MutationObserver(schedule);
  observer.observe(pane, { childList: true, subtree: true });
  schedule();
  return () => {
    observer.disconnect();
    clearTimeout(timer);
  };
}
