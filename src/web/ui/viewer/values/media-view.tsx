import { createElement, type ReactElement, useState } from 'react';
import { unwrapJson } from '../../../../domain/calls/embedded-json.ts';
import { isDataUrl, toMediaKind } from '../../../../domain/messages/media.ts';
import type { Media } from '../../../../domain/messages/message.ts';
import { asObject, asString } from '../../../../domain/messages/shape.ts';
import { parseRef } from '../../../../domain/refs.ts';
import { readMediaUrl } from '../../../api/generated/files.ts';
import { useFileText } from '../../../api/use-file-text.ts';
import { getHttpHost, LoggedImage, Picture } from './logged-image.tsx';
import { RefNote } from './ref-note.tsx';
import { Markdown } from '../markdown/markdown.tsx';
import { useFileKey } from '../shown-call.ts';
import { PlaceholderText } from '../layout/styles.ts';

export function MediaView({ media }: { media: Media }): ReactElement {
  const { type, source, name } = media;
  if ('digest' in source) {
    if (type === 'markdown') return <FileText digest={source.digest}>{(text) => <Markdown text={text} />}</FileText>;
    if (type !== 'described' || source.description === undefined)
      return <StoredMedia media={media} digest={source.digest} />;
    return (
      <FileText digest={source.description}>
        {(text) => <StoredMedia media={withMetadata(media, text)} digest={source.digest} />}
      </FileText>
    );
  }
  if (parseRef(source.url)) return <RefNote to={source.url} />;
  if (type === 'image') return <LoggedImage source={source.url} alt={name ?? ''} />;
  if (isDataUrl(source.url)) return <LocalMedia media={media} url={source.url} />;
  // The page may not play media from another host, so it is shown as a link.
  const label = <span style={{ overflowWrap: 'anywhere' }}>{name ?? source.url}</span>;
  return getHttpHost(source.url) ? (
    <a href={source.url} target="_blank" rel="noreferrer">
      {label}
    </a>
  ) : (
    label
  );
}

function withMetadata(media: Media, metadata: string): Media {
  const { mimetype, filename, original_path } = asObject(unwrapJson(metadata));
  return {
    ...media,
    type: toMediaKind(mimetype),
    name: asString(filename ?? original_path)
      ?.split(/[/\\]/)
      .at(-1),
  };
}

function FileText({ digest, children }: { digest: string; children: (text: string) => ReactElement }): ReactElement {
  const { data, error } = useFileText(useFileKey(digest));
  return data === undefined ? (
    <PlaceholderText>{error ? 'This file could not be loaded.' : 'Loading…'}</PlaceholderText>
  ) : (
    children(data)
  );
}

function StoredMedia({ media, digest }: { media: Media; digest: string }): ReactElement {
  return <LocalMedia media={media} url={readMediaUrl(useFileKey(digest))} />;
}

/** Shows media that is stored in the call itself or in Heddle's store. */
function LocalMedia({ media: { type, name }, url }: { media: Media; url: string }): ReactElement {
  const [failed, setFailed] = useState(false);
  if (type === 'image') return <Picture source={url} alt={name ?? ''} />;
  if (failed) return <PlaceholderText>This recording could not be played.</PlaceholderText>;
  if (type === 'audio' || type === 'video') {
    return createElement(type, {
      src: url,
      controls: true,
      preload: 'metadata',
      'aria-label': name ?? 'Recording',
      onError: () => setFailed(true),
      style: { display: 'block', width: '100%', maxWidth: 480 },
    });
  }
  return (
    <a href={url} download={name ?? 'file'}>
      Download {name ?? 'the file'}
    </a>
  );
}
