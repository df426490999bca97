/** This says who makes a change, and when. */
export interface ActorAndTime {
  userId: string;
  now: string;
}

export interface Paging {
  limit?: number | null;
  offset?: number | null;
}
