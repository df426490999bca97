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
  /** The path of the logged call, or of the result if the call is not in the conversation. */
  path?: string;
  /** The path of the logged value that `result` is. */
  resultPath?: string;
}

/**
 * Where a text was logged. The string at `path` holds it from the code point `offset` on. A text that was decoded or
 * joined from several strings has no offset, and `path` leads to the value that holds it.
 */
export interface TextOrigin {
  path: string;
  offset?: number;
}

export interface TextPart {
  kind: 'text' | 'reasoning';
  text: string;
  origin?: TextOrigin;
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
export type Part = TextPart | DataPart | Media | ToolUse;

export interface DataPart {
  kind: 'data';
  value: Json;
  /** True for what was said. Otherwise the value holds a message's other keys, such as its citations. */
  isContent?: true;
}

/** One turn of a conversation, whichever provider's shape it was logged in. */
export interface Message {
  /** `system`, `user`, `assistant` and `tool`, or the log's own word. Empty where the log names no speaker. */
  role: string;
  name?: string;
  parts: Part[];
  /**
   * Where the message was logged, if it was read as part of a call. A path may lead on into JSON within a string. The
   * turns of a transcript share its path, and differ in their texts' offsets.
   */
  path?: string;
}
