import { html, nothing } from 'lit';
import { live } from 'lit/directives/live.js';
import { capOf, isCharacter, isModifierKey, spokenForm, TYPING_CODES } from '../../../../core/src/internal.ts';
import {
  focusedElement,
  keymapOf,
  lifecycleOf,
  type Trace,
  type TracedChord,
  traceKey,
} from '../../../../renderer/src/internal.ts';
import { CHECK, CHEVRON, icon, WARNING } from '../../base/icon.ts';
import { keyCaps } from '../../base/key-caps.ts';
import { modifiersOf, nameAt } from '../keyboard/legends.ts';
import type { Panel, PanelHost } from '../panel.ts';
import { copyText } from './copy-text.ts';
import { followFocus } from './follow-focus.ts';
import { diagnosticsOf } from './report.ts';
import type { DiagnosisStrings } from './strings.ts';
import { movesFocus, tracePresses } from './trace-presses.ts';

export { DIAGNOSIS_STRINGS } from './strings.ts';
export { diagnosisStyles } from './styles.ts';

const COMMANDS_SHOWN = 8;

/** Shows and focuses an element ahead of the next render, so that the very next key lands there. */
function focusNow(element: HTMLElement): void {
  element.hidden = false;
  element.focus();
}

/** "Why didn't my key work?": traces a press without running it, and copies diagnostics. */
export function createDiagnosisPanel(host: PanelHost<DiagnosisStrings>): Panel {
  const { shortcuts, element } = host;
  let steps: readonly Trace[] = [];
  /** The names of the keys in each step, on the layout that they were pressed on. */
  let pressed: readonly string[][] = [];
  let release: (() => void) | undefined;
  let retrace: (() => Trace) | undefined;
  let copy: { worked: boolean; report: string } | undefined;

  const namesOf = ({ event }: Trace): string[] => {
    const state = shortcuts.getState();
    const held = modifiersOf(state.platform).filter((name) => event[name]);
    if (isModifierKey(event.key) && held.length) return held;
    const goesByCode = TYPING_CODES.includes(event.code) || (event.code && isCharacter(event.key));
    return [...held, goesByCode ? nameAt(event.code, state) : event.key || event.code];
  };

  /** Where else the key would not work. */
  const remarksOn = ({ exceptions = [], verdict, result }: Trace): string[] => [
    ...exceptions.map((sentence) => host.text.diagnosisException(sentence)),
    ...(verdict?.isClear && result?.action === 'run' ? [host.text.diagnosisClear] : []),
  ];
  const spoken = (trace: Trace): string => [host.text.diagnosisSummary(trace), ...remarksOn(trace)].join(' ');
  const listeningHint = (): string => `${host.text.diagnosisListeningHint} ${host.text.diagnosisEditorHint}`;

  const unwatch = lifecycleOf(shortcuts).watch(['locale'], () => {
    if (retrace) steps = [...steps.slice(0, -1), retrace()];
  });

  const show = (traces: readonly Trace[], again: () => Trace): void => {
    retrace = again;
    const last = traces.at(-1);
    steps = traces;
    pressed = traces.map(namesOf);
    copy = undefined;
    if (last) host.announce(spoken(last));
    element.requestUpdate();
  };

  const stop = (): void => {
    const undo = release;
    release = undefined;
    undo?.();
    element.requestUpdate();
  };

  const start = ({ currentTarget }: Event): void => {
    const button = currentTarget as HTMLElement;
    const field = button.nextElementSibling as HTMLElement;
    focusNow(field);
    const focus = followFocus(field, element, stop);
    const onTrace = (traces: readonly Trace[], wasInPlace: boolean, again: () => Trace, goesOn: boolean): void => {
      const { event, tried } = traces.at(-1) as Trace;
      if (wasInPlace) {
        // Someone who has gone back to work must not be left without shortcuts, so one test is all.
        if (!goesOn) stop();
        show(traces, again);
        return;
      }
      const isExit = event.key === 'Escape' && !(event.ctrl || event.alt || event.meta || event.shift);
      // A field that is removed gets no blur.
      if (isExit || !field.isConnected) stop();
      // Leaving keeps the last trace, unless Escape has a story of its own.
      if (!isExit || !steps.length || tried.some(({ commands }) => commands.length)) show(traces, again);
    };
    const stopTracing = tracePresses(shortcuts, onTrace, focus.isInEditor);
    release = () => {
      focus.stop();
      stopTracing();
      if (focusedElement() === field) focusNow(button);
    };
    element.requestUpdate();
  };

  /** While it listens, only Tab or a press that the app's `correctEvents` drops gets as far as the field. */
  const traceDropped = (event: KeyboardEvent): void => {
    if (movesFocus(event)) stop();
    if (!release) return;
    const trace = (): Trace => traceKey(shortcuts, event);
    show([trace()], trace);
    event.preventDefault();
  };

  const copyReport = async (): Promise<void> => {
    const report = JSON.stringify(diagnosticsOf(shortcuts, steps.at(-1)), null, 2);
    copy = { report, worked: await copyText(element.ownerDocument, report) };
    host.announce(copy.worked ? host.text.diagnosisCopied : host.text.diagnosisCopyRefused);
    element.requestUpdate();
  };

  const chordView = (chord: TracedChord): unknown => {
    const { text } = host;
    const { commands } = chord;
    const shown = commands.toSorted((a, b) => Number(b.won) - Number(a.won)).slice(0, COMMANDS_SHOWN);
    return html`<li>
      <div><code>${chord.keys}</code> <span class="muted">${text.diagnosisWhy(chord)}</span></div>
      <div>
        ${shown.map(
          (command) => html`<div>
            <b dir="auto" class=${command.won ? 'diagnosis-won' : ''}>${keymapOf(shortcuts).command(command.id)?.definition.title ?? command.id}</b>
            <span class="muted">${text.diagnosisOutcome(command)}</span>
          </div>`,
        )}
        ${commands.length ? nothing : html`<span class="muted">${text.diagnosisUnbound}</span>`}
        ${commands.length > shown.length ? text.diagnosisMore(commands.length - shown.length) : nothing}
      </div>
    </li>`;
  };

  const traceView = (trace: Trace): unknown => {
    const { text } = host;
    const caps = pressed.map((names) => names.map((name) => capOf(name, shortcuts.getState())));
    const isClear = trace.verdict?.isClear;
    return html`<div class="diagnosis-trace" part="trace">
      <p class="diagnosis-pressed">
        <span class="visually-hidden">${text.diagnosisPressed}</span> ${keyCaps(caps, spokenForm(pressed, shortcuts.getState()))}
      </p>
      <p class="diagnosis-summary ${isClear ? 'diagnosis-works' : ''}" part="trace-summary">
        ${icon(isClear ? CHECK : WARNING)}<span>${text.diagnosisSummary(trace)}</span>
      </p>
      ${remarksOn(trace).map((remark) => html`<p class="diagnosis-note muted" part="trace-note">${remark}</p>`)}
    </div>`;
  };

  const technicalView = ({ summary, takenBy, event, tried }: Trace): unknown => {
    const { text } = host;
    return html`<p part="trace-cause">${summary}</p>
      ${takenBy?.earlier ? html`<p part="trace-note">${text.diagnosisTakenEarlier(takenBy)}</p>` : nothing}
      <dl>
        <dt>${text.diagnosisEvent}</dt>
        <dd>${text.diagnosisEventText(event.key, event.code)}</dd>
        ${tried.length ? html`<dt>${text.diagnosisTried}</dt><dd><ol>${tried.map(chordView)}</ol></dd>` : nothing}
      </dl>`;
  };

  return {
    render() {
      const { text } = host;
      const last = steps.at(-1);
      const copyNote = !copy ? text.diagnosisCopyHint : copy.worked ? text.diagnosisCopied : text.diagnosisCopyRefused;
      // A screen reader keeps letters for itself on a button, and passes every key on to a text box. When one takes the
      // place of the other, Orca moves in silence to what comes first here, so that must be the hint.
      return html`<div class="diagnosis" part="diagnosis">
        <div class="diagnosis-action">
          <span id="diagnosis-hint" class="muted">${release ? listeningHint() : text.diagnosisHint}</span>
          <button type="button" aria-describedby="diagnosis-hint" ?hidden=${live(Boolean(release))}
            @click=${start}>${text.diagnosisStart}</button>
          <div class="diagnosis-listening" role="textbox" aria-readonly="true" tabindex="0"
            aria-label=${text.diagnosisStart} aria-describedby="diagnosis-hint" ?hidden=${live(!release)}
            @click=${stop} @keydown=${traceDropped}>${text.diagnosisListening}</div>
        </div>
        ${last ? traceView(last) : nothing}
        <details class="diagnosis-details" part="trace-details">
          <summary>${icon(CHEVRON)}${text.diagnosisDetails}</summary>
          <div>
            ${last ? technicalView(last) : nothing}
            <div class="diagnosis-action">
              <button type="button" aria-describedby="diagnosis-copy" @click=${copyReport}>${text.diagnosisCopy}</button>
              <span id="diagnosis-copy" class=${copy?.worked === false ? 'diagnosis-refused' : 'muted'}>${copyNote}</span>
            </div>
            ${
              copy?.worked === false
                ? html`<textarea readonly rows="6" aria-label=${text.diagnosisReport} .value=${copy.report}></textarea>`
                : nothing
            }
          </div>
        </details>
      </div>`;
    },
    dispose() {
      unwatch();
      stop();
    },
  };
}
