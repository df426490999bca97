import { isJsonObject, type Json, type JsonObject, toNumber } from '../json/json.ts';
import { objectInOrder } from '../json/key-order.ts';
import { CLASS_KEYS, asObject, asString } from '../messages/shape.ts';

export interface RetrievedDocument {
  text: string;
  title?: string;
  score?: Json;
  /** The document's other keys, merged with those of its metadata. */
  details: JsonObject;
}

const TEXT_KEYS = ['page_content', 'pageContent', 'text', 'content', 'document', 'chunk', 'passage', 'snippet'];
const TITLE_KEYS = ['title', 'source', 'file_name', 'filename', 'url'];
const SCORE_KEYS = ['score', 'relevance_score', 'similarity', 'distance'];
/** Any list of texts under such a key is treated as a list of documents. */
const LIST_NAME = /(?:^|[_. ])(?:contexts?|documents|docs|passages|chunks|sources)$/i;

/**
 * Reads a retriever's documents, or returns undefined if the value is not a list of them. `name` is the value's key.
 */
export function parseDocuments(value: Json, name = ''): RetrievedDocument[] | undefined {
  if (!Array.isArray(value)) return undefined;
  const documents: RetrievedDocument[] = [];
  for (const entry of value) {
    const document = readDocument(unwrapDocument(entry), LIST_NAME.test(name));
    if (!document) return undefined;
    documents.push(document);
  }
  return documents.length > 0 ? documents : undefined;
}

/** Unwraps a document from LangChain's serialised form, a pair of a document and a score, or a LlamaIndex node. */
function unwrapDocument(entry: Json): JsonObject {
  if (typeof entry === 'string') return { text: entry };
  if (Array.isArray(entry)) {
    const [document = null, score = null] = entry;
    return entry.length === 2 && toNumber(score) !== undefined ? { ...unwrapDocument(document), score } : {};
  }
  const { node, ...others } = asObject(entry);
  if ('lc' in others) return asObject(others.kwargs);
  return isJsonObject(node) ? { ...node, ...others } : asObject(entry);
}

function readDocument(own: JsonObject, isExpected: boolean): RetrievedDocument | undefined {
  const textKey = TEXT_KEYS.find((key) => typeof own[key] === 'string');
  if (textKey === undefined) return undefined;
  const { metadata, ...others } = own;
  const inner = Object.keys(asObject(metadata));
  const merges = isJsonObject(metadata) && inner.every((key) => !(key in others));
  const fields = merges ? { ...others, ...metadata } : own;
  const titleKey = TITLE_KEYS.find((key) => asString(fields[key]));
  const scoreKey = SCORE_KEYS.find((key) => toNumber(fields[key]) !== undefined);
  if (!(isExpected || textKey.startsWith('page') || (titleKey ?? scoreKey ?? metadata))) return undefined;
  const read = [textKey, titleKey, scoreKey, ...CLASS_KEYS];
  const details = Object.entries(fields).filter(
    ([key, entry]) => !read.includes(key) && entry !== null && entry !== 'Document',
  );
  return {
    text: asString(own[textKey]) ?? '',
    title: titleKey && asString(fields[titleKey]),
    score: scoreKey && fields[scoreKey],
    details: objectInOrder(details),
  };
}
