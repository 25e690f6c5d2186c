import { errorInWords, hasArgs, type LocaleOption, workingBindings } from '../../../../core/src/internal.ts';
import { keymapOf } from '../../../../renderer/src/internal.ts';
import { withStrings } from '../../base/words.ts';
import { historyOf } from '../../settings/page/history.ts';
import { createRecordingPanel } from '../../settings/recording/panel.ts';
import type { ReservedKeys } from '../../settings/recording/reserved-keys.ts';
import { RECORDING_STRINGS } from '../../settings/recording/strings.ts';
import type { PaletteItem } from '../types.ts';
import type { ViewHost } from './host.ts';

/** Changes a shortcut from its row, with the recorder of the Settings page. */
export interface Rebinding {
  /** How the last change ended. */
  readonly outcome: { readonly message: string; readonly spoken: string; readonly failed: boolean } | undefined;
  /** The command whose keys an item shows, if any. */
  commandOf(item: PaletteItem | undefined): string | undefined;
  /** Records a binding in place of the one that the row shows. */
  start(id: string): void;
  /** Closes the recorder, and forgets the outcome. */
  reset(): void;
  render(): unknown;
}

export function createRebinding(host: ViewHost, getReserved: () => ReservedKeys | undefined): Rebinding {
  const { element, shortcuts, model } = host;
  let outcome: (() => Rebinding['outcome']) | undefined;
  let panel: ReturnType<typeof createRecordingPanel> | undefined;

  const localeNow = (): LocaleOption | undefined => shortcuts.getState().locale;
  const report = (message: string, spoken = message): boolean => {
    const locale = localeNow();
    // The row shows the new keys too, so this can go when the language changes.
    if (model.getState().open)
      outcome = () => (locale === localeNow() ? { message, spoken, failed: false } : undefined);
    element.requestUpdate();
    return true;
  };
  /** A failure that comes after the palette has closed waits for the next opening. */
  const fail = (error: unknown): void => {
    outcome = () => {
      const message = host.text().saveFailed(errorInWords(error, localeNow()));
      return { message, spoken: message, failed: true };
    };
    element.requestUpdate();
  };
  const createPanel = (): ReturnType<typeof createRecordingPanel> =>
    createRecordingPanel(
      {
        element,
        shortcuts,
        get text() {
          return withStrings(RECORDING_STRINGS, host.text());
        },
        press: null,
        filterByPress() {},
        announce: report,
        apply: (edit, spoken, shown = spoken) =>
          historyOf(shortcuts)
            .apply(edit, fail)
            .then((saved) => saved && report(shown, spoken)),
      },
      getReserved,
    );

  return {
    get outcome() {
      return outcome?.();
    },
    commandOf: (item) =>
      item?.command !== undefined && item.args === undefined && keymapOf(shortcuts).command(item.command)
        ? item.command
        : undefined,
    start(id) {
      const keymap = keymapOf(shortcuts);
      const shown = workingBindings(keymap, id).find((binding) => hasArgs(binding));
      outcome = undefined;
      panel ??= createPanel();
      panel.open(id, shown?.keys);
    },
    reset() {
      panel?.dispose();
      panel = outcome = undefined;
    },
    render: () => panel?.render(),
  };
}
