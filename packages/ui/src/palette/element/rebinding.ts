import { hasArgs, workingBindings } from '../../../../core/src/internal.ts';
import { extensionOf } from '../../../../renderer/src/internal.ts';
import { withStrings } from '../../base/reword.ts';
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
  const extension = extensionOf(shortcuts);
  const { settings } = extension;
  let outcome: Rebinding['outcome'];
  let panel: ReturnType<typeof createRecordingPanel> | undefined;

  const report = (message: string, failed = false, spoken = message): boolean => {
    // A failure that comes after the palette has closed waits for the next opening.
    if (failed || model.getState().open) outcome = { message, spoken, failed };
    element.requestUpdate();
    return !failed;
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
          settings.edit(edit).then(
            () => report(shown, false, spoken),
            (error) => report(host.text().saveFailed(error instanceof Error ? error.message : String(error)), true),
          ),
      },
      getReserved,
    );

  return {
    get outcome() {
      return outcome;
    },
    commandOf: (item) =>
      item?.command !== undefined && item.args === undefined && extension.keymap().command(item.command)
        ? item.command
        : undefined,
    start(id) {
      const keymap = extension.keymap();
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
