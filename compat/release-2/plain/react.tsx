import type { KeyDescription } from 'keywright';
import { Kbd, LayoutOffer, type LayoutOfferProps, useKeyDescription, useLabel, usePalette } from 'keywright/react';
import type { KeywrightLayoutOffer } from 'keywright/ui';
import { type ReactElement, useRef } from 'react';
import { read } from '../../release-1/plain/read.ts';
import { layoutOfferStrings } from './strings.ts';

const props: LayoutOfferProps = { strings: layoutOfferStrings };

/** Uses what the hooks and components gained. */
export function Toolbar({ args }: { args: unknown }): ReactElement {
  const offer = useRef<KeywrightLayoutOffer>(null);
  read<string>(useLabel('tab.select', args));
  read<KeyDescription>(useKeyDescription('tab.select', args));
  read<KeyDescription | undefined>(usePalette({ keys: { next: 'ctrl+n' } }).keysFor?.('next'));
  return (
    <>
      <Kbd command="tab.select" args={args} />
      <LayoutOffer />
      <LayoutOffer {...props} ref={offer} className="offer" />
    </>
  );
}
