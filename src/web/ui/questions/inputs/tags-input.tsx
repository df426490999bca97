import styled from '@emotion/styled';
import { type KeyboardEvent, type ReactElement, use, useId, useState } from 'react';
import { sameJson } from '../../../../domain/json/json.ts';
import { listTags } from '../../../../domain/questions/tag-lists.ts';
import { color, hairline } from '../../colors.ts';
import { KeyHint } from '../../keys/key-hint.tsx';
import { keyName } from '../../keys/key-press.ts';
import type { InputProps } from '../control.ts';
import { TagsInUseContext } from '../tags-in-use.ts';
import { OptionButton, OptionGroup } from './option-inputs.tsx';
import { spellTag, suggestTags } from './tag-suggestions.ts';

const MOST_SHOWN_UNASKED = 12;

const Field = styled('div')({
  display: 'flex',
  flexWrap: 'wrap',
  gap: 4,
  padding: 5,
  border: hairline,
  borderRadius: 7,
  backgroundColor: color.surface,
  fontSize: 14,
  '&:focus-within': { outline: `2px solid ${color.accent}`, outlineOffset: -1 },
  '& button, & input': { padding: '2px 7px', border: 0, borderRadius: 5, font: 'inherit' },
  '& button': { background: color.accentSoft, color: color.accent, overflowWrap: 'anywhere', cursor: 'pointer' },
  '& input': { flex: '1 1 90px', minWidth: 0, background: 'none', color: color.text },
  '&& input:focus-visible': { outline: 'none' },
  '& input::placeholder': { color: color.muted, opacity: 1 },
});

const Suggested = styled('div')({
  display: 'flex',
  alignItems: 'center',
  gap: 8,
  padding: '4px 10px',
  borderRadius: 5,
  fontSize: 14,
  overflowWrap: 'anywhere',
  cursor: 'pointer',
  '& small': { flex: 'none', color: color.muted },
  '& > span': { marginInlineEnd: 'auto' },
  '&[aria-selected=true]': { backgroundColor: color.accentSoft },
});

/** The text in the field is already the answer's last tag, so that a draft or a quick completion keeps it. */
interface Typing {
  text: string;
  /** The tag that the text has added to the answer, if any. */
  tag?: string;
  highlighted: number;
}

const NOT_TYPING: Typing = { text: '', highlighted: 0 };

export function TagsInput(props: InputProps & { allowsNone: boolean }): ReactElement {
  const { label, value, scorerRef = '', allowsNone, onChange } = props;
  const id = useId();
  const inUse = use(TagsInUseContext).get(scorerRef) ?? [];
  const [typed, setTyped] = useState(NOT_TYPING);
  const answer = listTags(value);
  // The answer may have been replaced from outside, which ends the typing.
  const typing = typed.tag === undefined || typed.tag === answer.at(-1) ? typed : NOT_TYPING;
  const given = typing.tag === undefined ? answer : answer.slice(0, -1);
  const suggestions = suggestTags(typing.text, inUse, given);
  const highlighted = Math.min(typing.highlighted, suggestions.length - 1);

  const update = (finished: string[], text = ''): void => {
    const tags = [...new Set(finished.filter(Boolean))];
    const spelled = spellTag(text, [...tags, ...inUse]);
    const tag = spelled === '' || tags.includes(spelled) ? undefined : spelled;
    setTyped({ text, tag, highlighted: 0 });
    if (tag !== undefined) tags.push(tag);
    onChange(tags.length > 0 ? tags : undefined);
  };
  const type = (text: string): void => {
    const parts = text.split(/[,，、،]/);
    const rest = parts.pop() ?? '';
    update([...given, ...parts.map((part) => spellTag(part, [...given, ...inUse]))], rest.trimStart());
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    const key = keyName(event.nativeEvent);
    const chosen = suggestions[highlighted];
    const step = key === 'ArrowDown' ? 1 : suggestions.length - 1;
    if (key === 'Backspace' && typing.text === '' && given.length > 0) {
      // A key that is held to empty the field must not go on to take the tags.
      if (!event.repeat) update(given.slice(0, -1));
    } else if (key === 'Enter' && (chosen || event.repeat)) {
      if (chosen) update([...given, chosen.label]);
    } else if (chosen && (key === 'ArrowDown' || key === 'ArrowUp')) {
      setTyped({ ...typing, highlighted: (highlighted + step) % suggestions.length });
    } else return;
    event.preventDefault();
  };

  const none = sameJson(value, []);
  const unused = suggestions.length > 0 ? [] : inUse.filter((tag) => !given.includes(tag));
  return (
    <OptionGroup>
      <Field>
        {given.map((tag) => (
          <button
            key={tag}
            type="button"
            tabIndex={-1}
            aria-label={`Remove ${tag}`}
            onMouseDown={(event) => event.preventDefault()}
            onClick={() =>
              update(
                given.filter((one) => one !== tag),
                typing.text,
              )
            }
          >
            <bdi>{tag}</bdi> ×
          </button>
        ))}
        <input
          role="combobox"
          dir="auto"
          autoComplete="off"
          aria-label={label}
          aria-autocomplete="list"
          aria-expanded={suggestions.length > 0}
          aria-controls={suggestions.length > 0 ? id : undefined}
          aria-activedescendant={suggestions.length > 0 ? `${id}-${highlighted}` : undefined}
          placeholder={given.length > 0 ? undefined : 'Type a tag'}
          value={typing.text}
          onChange={({ target }) => type(target.value)}
          onKeyDown={onKeyDown}
          onBlur={() => setTyped(NOT_TYPING)}
        />
      </Field>
      {suggestions.length > 0 && (
        <div id={id} role="listbox" aria-label={label} onMouseDown={(event) => event.preventDefault()}>
          {suggestions.map(({ label: tag, isNew }, at) => (
            <Suggested
              key={tag}
              id={`${id}-${at}`}
              role="option"
              aria-selected={at === highlighted}
              onClick={() => update([...given, tag])}
            >
              <span dir="auto">{tag}</span>
              {isNew && <small>new tag</small>}
              {at === highlighted ? <KeyHint name="Enter" /> : isNew && <KeyHint name="," />}
            </Suggested>
          ))}
        </div>
      )}
      {unused.length > 0 && (
        <small style={{ color: color.muted, fontSize: 12.5, overflowWrap: 'anywhere' }}>
          In use: {unused.slice(0, MOST_SHOWN_UNASKED).join(', ')}
          {unused.length > MOST_SHOWN_UNASKED && `, and ${unused.length - MOST_SHOWN_UNASKED} more`}
        </small>
      )}
      {allowsNone && answer.length === 0 && (
        <OptionButton
          role="checkbox"
          label="No tags"
          hint="Esc N"
          checked={none}
          onClick={() => onChange(none ? undefined : [], !none)}
        />
      )}
    </OptionGroup>
  );
}
