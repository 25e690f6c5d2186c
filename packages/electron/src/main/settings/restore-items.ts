// A deleted item leaves its comments in the list. An undo puts it back among them, even if the file has changed since.

import { createScanner, type Node } from 'jsonc-parser';
import { plainValue } from '../../../../core/src/internal.ts';
import { endOf, indentAt, type Spot } from './json-splices.ts';

interface Comment {
  readonly text: string;
  readonly offset: number;
  readonly startsLine: boolean;
}

/** A list in the text that holds it. */
export interface ListText {
  readonly text: string;
  readonly list: Node;
}

/** The comments between an item and the one before it. */
function commentsBefore({ text, list }: ListText, place: number): Comment[] {
  const [previous, next] = [list.children?.[place - 1], list.children?.[place]];
  const start = previous ? endOf(previous) : list.offset + 1;
  const gap = text.slice(start, next?.offset ?? endOf(list) - 1);
  const comments: Comment[] = [];
  for (const scanner = createScanner(gap); scanner.getPosition() < gap.length; ) {
    scanner.scan();
    const offset = start + scanner.getTokenOffset();
    const token = text.slice(offset, start + scanner.getPosition());
    if (token.startsWith('/')) comments.push({ text: token, offset, startsLine: indentAt(text, offset) !== undefined });
  }
  return comments;
}

/** Where items that come back belong in a list, given that list as it was when it had them. */
export interface Restorer {
  /** The place of an item that is due before `place`: beyond items that are new there, if that is where its comment is. */
  placeOf(now: ListText, place: number, item: unknown): number;
  /** The spots of the items that go before `place`. It stops at the first that belongs after all the comments there. */
  spotsOf(now: ListText, place: number, items: readonly unknown[]): Spot[];
}

const nameOf = (node: Node): string => JSON.stringify(plainValue(node));

/** A restorer for the list as it was before an edit. */
export function createRestorer(earlier: ListText): Restorer {
  const places = new Map(earlier.list.children?.map((node, place) => [nameOf(node), place]));
  return {
    placeOf(now, place, item) {
      const was = places.get(JSON.stringify(item));
      if (was === undefined) return place;
      const above = commentsBefore(earlier, was).findLast(({ startsLine }) => startsLine);
      const own = above ?? commentsBefore(earlier, was + 1).find(({ startsLine }) => !startsLine);
      for (let at = place; own; at++) {
        if (commentsBefore(now, at).some(({ text }) => text === own.text)) return at;
        const next = now.list.children?.[at];
        if (!next || places.has(nameOf(next))) break;
      }
      return place;
    },
    spotsOf(now, place, items) {
      const comments = commentsBefore(now, place);
      const texts = comments.map(({ text }) => text);
      const spots: Spot[] = [];
      // A comment on the line of the item before is that item's.
      let from = place && comments[0]?.startsLine === false ? 1 : 0;
      for (const item of items) {
        const was = places.get(JSON.stringify(item));
        if (was === undefined) break;
        for (const { text } of commentsBefore(earlier, was)) from = Math.max(from, texts.indexOf(text, from) + 1);
        const comment = comments[from];
        if (!comment) break;
        const [following] = commentsBefore(earlier, was + 1);
        const sharesLine = !comment.startsLine || (following?.text === comment.text && !following.startsLine);
        spots.push({ offset: comment.offset, sharesLine });
      }
      return spots;
    },
  };
}
