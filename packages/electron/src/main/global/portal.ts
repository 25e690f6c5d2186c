import { type GlobalReport, type Layout, type Stroke, TYPING_CODES } from '../../../../core/src/internal.ts';
import { portalKeyOf } from '../accelerators/portal-key-name.ts';
import type { GrabPlan } from './plan.ts';

/** How long a first window has to open, and how long its page then has to report the layout, from the start. */
const WINDOW_MS = 3000;
const PAGE_MS = 15_000;

/**
 * What is known of the keys that Electron has passed to the Wayland portal. It tells of no answer, and gives no key back.
 * If the desktop remembers all of the first keys of a run, as KDE does, Chromium passes on no later one.
 */
export interface Portal {
  /** Whether to ask for nothing yet: a wrong guess would be taken for good, and a key that waited alone would be late. */
  awaitsLayout(plans: readonly GrabPlan[], hasWindow: boolean): boolean;
  /** Notes the keys that are asked for now. Returns the former keys that stand in for late ones. */
  update(plans: readonly GrabPlan[]): GrabPlan[];
  /** Notes that the desktop has sent a key. Returns whether that is news. */
  hear(accelerator: string): boolean;
  /** The press of the late key that a former one stands in for. */
  standsFor(accelerator: string): Stroke | undefined;
  /** The press that a page would get, if the desktop did not take it. */
  typedBy(accelerator: string, layout: Layout | null): Stroke | undefined;
  /** Why a registered key may not work, unless its plan has a better reason. */
  doubtOf(plan: GrabPlan): Pick<GlobalReport, 'names' | 'reason'> | undefined;
}

export function trackPortal(): Portal {
  const start = performance.now();
  /** The last plan of each key that was ever asked for. */
  const asked = new Map<string, GrabPlan>();
  const late = new Set<string>();
  const heard = new Set<string>();
  /** The keys in use that are not late. */
  let trusted: readonly GrabPlan[] = [];
  /** For the plan of a late key, the key that its command had before. */
  const formers = new Map<GrabPlan, GrabPlan>();

  const keyOf = ({ grab }: GrabPlan): string => grab.accelerator;
  const isLate = (plan: GrabPlan): boolean => late.has(keyOf(plan));

  return {
    awaitsLayout: (plans, hasWindow) =>
      asked.size === 0 &&
      performance.now() - start < (hasWindow ? PAGE_MS : WINDOW_MS) &&
      plans.some(({ grab }) => grab.doubt?.code === 'us-guess'),
    update(plans) {
      if (asked.size > 0) for (const key of plans.map(keyOf)) if (!asked.has(key)) late.add(key);
      for (const plan of plans) asked.set(keyOf(plan), plan);
      const dropped = new Set(trusted.filter((old) => !plans.some((plan) => keyOf(plan) === keyOf(old))));
      formers.clear();
      for (const plan of plans.filter(isLate)) {
        const former = [...dropped].find(({ id }) => id === plan.id);
        if (former && dropped.delete(former)) formers.set(plan, former);
      }
      trusted = [...plans.filter((plan) => !isLate(plan)), ...formers.values()];
      return [...formers.values()];
    },
    hear(accelerator) {
      late.delete(accelerator);
      return !heard.has(accelerator) && Boolean(heard.add(accelerator));
    },
    standsFor: (accelerator) => [...formers].find(([, former]) => keyOf(former) === accelerator)?.[0].stroke,
    typedBy(accelerator, layout) {
      const plan = asked.get(accelerator);
      if (!plan) return undefined;
      // The desktop holds a character, which a new layout may have moved.
      const { code, name } = plan.grab;
      const now = [code, ...TYPING_CODES].find((each) => portalKeyOf(each, layout)?.name === name);
      return { ...plan.stroke, code: now ?? code };
    },
    doubtOf(plan) {
      const former = formers.get(plan);
      if (former) return { names: former.names, reason: { code: 'portal-former', label: former.label } };
      const { names, label, grab } = plan;
      if (isLate(plan)) return { names, reason: { code: 'portal-late', label } };
      return grab.doubt || heard.has(grab.accelerator)
        ? undefined
        : { names, reason: { code: 'portal-unheard', label } };
    },
  };
}
