import type { DocumentFormat } from '../json/document-format.ts';

export const DOCUMENT_FORMATS: DocumentFormat[] = [];
