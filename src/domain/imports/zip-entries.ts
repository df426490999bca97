// These patterns match the files that are read from a zip archive other than a workbook.

/** An Inspect log has only the second of these while its evaluation runs. */
export const INSPECT_HEADER = /^(?:header|_journal\/start)\.json$/;
export const INSPECT_SAMPLE = /^samples\/.+\.json$/;
/** A large export of ChatGPT numbers its files. */
export const CHATGPT_CONVERSATIONS = /^(?:[^/]+\/)?conversations(?:-\d+)?\.json$/;
