import { useEffect, useLayoutEffect } from 'react';

/** Runs before paint, so no key meets a screen whose handlers are missing. React 18 warns of layout effects on a server. */
export const useCommitEffect: typeof useEffect = typeof document === 'undefined' ? useEffect : useLayoutEffect;
