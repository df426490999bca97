const MIB = 1024 * 1024;

/** A request that exceeds one of these limits is refused early, with a message that names the limit. */
export const limits = {
  requestBytes: 32 * MIB,
  nesting: 200,
  callBytes: 16 * MIB,
  feedbackPayloadBytes: MIB,
  scorersPerQueue: 100,
  annotatorsPerItem: 100,
  rulesPerQueue: 100,
  goldItems: 1000,
  reasonLength: 2000,
  claimsAtOnce: 20,
  rulingsAtOnce: 20_000,
  filterEntries: 1000,
  queryTerms: 2500,
  entangledFeedbackTypes: 6,
  sortKeys: 20,
  refsAtOnce: 1000,
  refsFollowedInQuery: 10_000,
  callsDeletedAtOnce: 1000,
  versionsDeletedAtOnce: 100,
  spansAtOnce: 50_000,
  spanResourceBytes: 16 * 1024,
  protobufFields: 1_000_000,
  labelsAtOnce: 100,
  labelLength: 256,
  gridPageRows: 100,
} as const;

/** What Weave stores in place of a value that is past a limit. */
export const EXCEEDS_LIMITS = { _weave: { error: '<EXCEEDS_LIMITS>' } };

export function describeBytes(bytes: number): string {
  return `${Number((bytes / MIB).toFixed(1))} MiB`;
}
