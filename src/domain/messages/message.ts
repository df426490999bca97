import type { Json } from '../json/json.ts';

export interface ToolUse {
  kind: 'tool';
  id?: string;
  name?: string;
  /** Undefined for a result whose call is not in the conversation. */
  input?: Json;
  /** Undefined for a call that has no result. */
  result?: Json;
  failed?: true;
}

export interface Media {
  kind: 'media';
  /**
   * `markdown` and `described` occur only for files in Heddle's store. A `described` file has its media type in a
   * second file.
   */
  type: 'image' | 'audio' | 'video' | 'file' | 'markdown' | 'described';
  /** A `data:` or remote URL, or the digests of files in Heddle's store. */
  source: { url: string } | { digest: string; description?: string };
  name?: string;
}

/** A piece of a message. Content of an unknown form becomes `data`, so that nothing is left out. */
export type Part = { kind: 'text' | 'reasoning'; text: string } | { kind: 'data'; value: Json } | Media | ToolUse;

/** One turn of a conversation, whichever provider's shape it was logged in. */
export interface Message {
  /** `system`, `user`, `assistant` and `tool`, or the log's own word. Empty where the log names no speaker. */
  role: string;
  name?: string;
  parts: Part[];
}
