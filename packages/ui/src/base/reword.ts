import { Directive, directive, type Part } from 'lit/directive.js';

/** Words that come from the keymap rather than from an element. Every element's `strings` takes these too. */
export interface CommonStrings {
  /** A key cap, such as "Ctrl" or "Page Up". */
  keyCap(cap: string): string;
  /** What a screen reader hears for key caps, such as "Control K, then Comma". */
  spokenKeys(spoken: string): string;
  /** A reason or an error, such as "No key types Ñ on this layout." */
  sentence(english: string): string;
}

class Reword extends Directive {
  render(_name: keyof CommonStrings, text: string | undefined): string | undefined {
    return text;
  }

  override update(part: Part, [name, text]: Parameters<this['render']>): string | undefined {
    const { strings } = (part.options?.host ?? {}) as { strings?: Partial<CommonStrings> };
    return (text && strings?.[name]?.(text)) ?? text;
  }
}

/** Text as the `strings` of the element that renders it would have it. */
export const reword: (name: keyof CommonStrings, text: string | undefined) => unknown = directive(Reword);
