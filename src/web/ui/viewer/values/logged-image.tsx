import { type ReactElement, useState } from 'react';
import { isDataUrl } from '../../../../domain/messages/media.ts';
import { LightButton } from '../../light/light-button.tsx';
import { BareButton, PlaceholderText, preventFocusChange } from '../layout/styles.ts';

const USUAL_HEIGHT = 420;

export function getHttpHost(url: string): string | undefined {
  return /^https?:\/\//i.test(url) && URL.canParse(url) ? new URL(url).host : undefined;
}

/** A remote image loads only on request, because fetching it tells its host that the call was read. */
export function LoggedImage({ source, alt }: { source: string; alt: string }): ReactElement {
  const [asked, setAsked] = useState<string>();
  if (isDataUrl(source) || asked === source) return <Picture source={source} alt={alt} />;
  const host = getHttpHost(source);
  if (!host) return <>{alt ? `![${alt}](${source})` : source}</>;
  return (
    <LightButton
      size="small"
      title={source}
      data-opens
      onMouseDown={preventFocusChange}
      onClick={(event) => {
        // The button may be inside a link, which must not open.
        event.preventDefault();
        setAsked(source);
      }}
      style={{ whiteSpace: 'normal' }}
    >
      Load {alt ? `“${alt}”` : 'image'} from {host}
    </LightButton>
  );
}

/** Shows an image that is safe to fetch at once. A tall image is scaled down until it is clicked. */
export function Picture({ source, alt }: { source: string; alt: string }): ReactElement {
  const [whole, setWhole] = useState(false);
  const [failed, setFailed] = useState<string>();
  if (failed === source) return <PlaceholderText>This image could not be loaded.</PlaceholderText>;
  return (
    <BareButton
      type="button"
      aria-expanded={whole}
      onMouseDown={preventFocusChange}
      onClick={() => setWhole(!whole)}
      style={{ maxWidth: '100%', verticalAlign: 'bottom', cursor: whole ? 'zoom-out' : 'zoom-in' }}
    >
      <img
        src={source}
        alt={alt || 'Image'}
        referrerPolicy="no-referrer"
        decoding="async"
        onError={() => setFailed(source)}
        style={{ display: 'block', maxWidth: '100%', maxHeight: whole ? undefined : USUAL_HEIGHT, borderRadius: 6 }}
      />
    </BareButton>
  );
}
