/** Query options for data that changes while people work. Polling pauses while the tab is hidden. */
export const frequentPolling = { refetchInterval: 4000 };

/** Query options for data that seldom changes, or that makes the server read a whole queue. */
export const slowPolling = { refetchInterval: 30_000 };
