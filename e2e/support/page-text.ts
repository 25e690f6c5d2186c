import type { Page } from '@playwright/test';

/** Every element of a page, through shadow roots. */
const ALL = 'body, body *, [data-keywright-print] *';

/** All that a user can see or hear in a page: text, attributes that hold words, and generated content. */
export function wordsOnPage(page: Page): Promise<string[]> {
  return page.locator(ALL).evaluateAll((elements) => {
    const holdsIds = /^aria-(labelledby|describedby|controls|activedescendant|errormessage)$/;
    const holdsTokens = /^aria-(keyshortcuts|live|haspopup|autocomplete)$/;
    const holdsWords = ({ name, value }: Attr): boolean =>
      /^(aria-.+|title|placeholder|alt|label)$/.test(name) &&
      !(holdsIds.test(name) || holdsTokens.test(name) || /^(true|false)$/.test(value));
    return elements
      .filter((element) => !element.matches('style, script'))
      .flatMap((element) => [
        ...[...Array.from(element.childNodes), ...Array.from(element.shadowRoot?.childNodes ?? [])].map((node) =>
          node instanceof Text ? node.data : '',
        ),
        ...Array.from(element.attributes, (attribute) => (holdsWords(attribute) ? attribute.value : '')),
        ...['::before', '::after'].map((part) =>
          getComputedStyle(element, part).content.replace(/^(none|normal)$/, ''),
        ),
      ])
      .map((words) => words.trim())
      .filter(Boolean);
  });
}

/** Text that runs sideways out of a box around it, or out of the window. What scrolls or is for screen readers may. */
export function overflowingText(page: Page): Promise<string[]> {
  return page.locator(ALL).evaluateAll((elements) => {
    const overflows = (node: Text): boolean => {
      const range = new Range();
      range.selectNode(node);
      const text = range.getBoundingClientRect();
      if (!text.width) return false;
      let isOut = text.left < -1 || text.right > document.documentElement.clientWidth + 1;
      for (let box = node.parentElement; box; box = box.parentElement) {
        const { display, clipPath, overflowX, position } = getComputedStyle(box);
        if (clipPath !== 'none') return false;
        if (display === 'inline' || display === 'contents') continue;
        const { left, right } = box.getBoundingClientRect();
        if (overflowX === 'auto' && box.matches('.keyboard *')) return false;
        isOut ||= text.left < left - 1 || text.right > right + 1;
        if (position === 'fixed' || position === 'absolute') break;
      }
      return isOut;
    };
    const texts = elements.flatMap((element) => Array.from(element.childNodes).filter((node) => node instanceof Text));
    return texts.filter((node) => node.data.trim() && overflows(node)).map((node) => node.data.trim());
  });
}

/** Key caps, rows of the keyboard picture and chords in sentences, each with whether it runs from left to right. */
export function keyOrders(page: Page): Promise<{ keys: string; isInOrder: boolean }[]> {
  return page.locator(ALL).evaluateAll((elements) => {
    const judge = (keys: string, boxes: DOMRect[]) => ({
      keys,
      isInOrder: boxes.every((box, index) => {
        const before = boxes[index - 1];
        return !before || box.left >= before.left || box.top >= before.bottom - 1;
      }),
    });
    const chordsIn = (node: Node) =>
      Array.from(node instanceof Text ? node.data.matchAll(/(?:(?:Ctrl|Shift|Alt)\+)+[!-~]/gi) : [], (chord) => {
        const boxes = Array.from(chord[0], (_, offset) => {
          const range = new Range();
          range.setStart(node, (chord.index as number) + offset);
          range.setEnd(node, (chord.index as number) + offset + 1);
          return range.getBoundingClientRect();
        });
        return judge(`${chord[0]} in ${node.textContent}`, boxes);
      });
    return elements.flatMap((element) => {
      if (!element.matches('.keys, .keyboard-row')) return Array.from(element.childNodes).flatMap(chordsIn);
      const keys = Array.from(element.querySelectorAll('kbd, button'));
      return judge(
        keys.map((key) => key.textContent?.trim()).join(' '),
        keys.map((key) => key.getBoundingClientRect()),
      );
    });
  });
}
