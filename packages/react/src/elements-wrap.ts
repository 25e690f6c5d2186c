import {
  createElement,
  type ForwardRefExoticComponent,
  forwardRef,
  type HTMLAttributes,
  type RefAttributes,
  useImperativeHandle,
  useRef,
} from 'react';
import { useCommitEffect } from './commit-effect.ts';
import { useShortcuts } from './provider.ts';

/** A component for a custom element: its own props, the usual attributes, and a ref to the element. */
export type ElementComponent<Element, Props> = ForwardRefExoticComponent<
  Props & Omit<HTMLAttributes<Element>, 'children' | keyof Props> & RefAttributes<Element>
>;

/** In a portal to another window, React makes an element with that window's document, where its tag is not defined. */
function upgradeInPage(element: HTMLElement): void {
  const { ownerDocument, parentNode, nextSibling } = element;
  if (ownerDocument === document || element.matches(':defined')) return;
  customElements.upgrade(document.adoptNode(element));
  parentNode?.insertBefore(element, nextSibling);
}

/**
 * Wraps an element, which gets the provider's registry. The props named in `properties` are assigned, since React 18
 * would turn them into text; the others are attributes. Only the tag is named, so that no UI code comes with the hooks.
 * `events` names the event for each prop that is called with its `detail`.
 */
export function wrapElement<Element extends HTMLElement, Props>(
  tag: string,
  properties: readonly (keyof Props & string)[],
  events: Readonly<Record<string, string>> = {},
): ElementComponent<Element, Props> {
  // biome-ignore lint/correctness/noComponentHookFactories: each wrapper is made once, when its module loads.
  const Wrapper = forwardRef<Element, Record<string, unknown>>(({ className, hidden, ...props }, forwarded) => {
    const values: Record<string, unknown> = { shortcuts: useShortcuts() };
    for (const name of properties) {
      values[name] = props[name];
      delete props[name];
    }
    const listeners = Object.entries(events).map(([name, type]) => {
      const callback = props[name] as ((detail: unknown) => void) | undefined;
      delete props[name];
      return [type, (event: Event) => callback?.((event as CustomEvent).detail)] as const;
    });
    const element = useRef<Element>(null);

    useCommitEffect(() => {
      if (element.current) upgradeInPage(element.current);
    }, []);
    useCommitEffect(() => {
      const target = element.current;
      for (const [type, listener] of listeners) target?.addEventListener(type, listener);
      return () => {
        for (const [type, listener] of listeners) target?.removeEventListener(type, listener);
      };
    });
    useCommitEffect(() => {
      if (element.current) Object.assign(element.current, values);
    });
    // After the properties, because a callback ref may call `show()` at once.
    useImperativeHandle(forwarded, () => element.current as Element, []);
    useCommitEffect(() => {
      if (customElements.get(tag)) return;
      console.error(`Keywright: <${tag}> is not defined. Add \`import 'keywright/ui'\` before it renders.`);
    }, []);

    // React 18 passes both `className` and `hidden={false}` to a custom element as they are.
    const attributes = { ...props, class: className, hidden: hidden || undefined };
    // An element may have set attributes on itself before React hydrates it.
    return createElement(tag, { ...attributes, ref: element, suppressHydrationWarning: true });
  });
  Wrapper.displayName = tag;
  return Wrapper as unknown as ElementComponent<Element, Props>;
}
