import { grammarOf } from '../../core/src/internal.ts';
import type { Translation } from './locale.ts';

const grammar = /* @__PURE__ */ grammarOf('de');

const FIELD_ACTIONS = {
  cut: 'zum Ausschneiden',
  copy: 'zum Kopieren',
  paste: 'zum Einfügen',
  'select-all': 'zum Auswählen des ganzen Texts',
  undo: 'zum Rückgängigmachen',
  redo: 'zum Wiederholen',
};

const COMPARISONS = { '<': 'kleiner als', '<=': 'höchstens', '>': 'größer als', '>=': 'mindestens' };

const FILTER_NAMES = {
  all: 'Alle',
  changed: 'Geändert',
  conflicts: 'Konflikte',
  unbound: 'Ohne Kürzel',
  unreachable: 'Nicht auf dieser Tastatur',
};

const SHORT_CAPS: Readonly<Record<string, string>> = {
  pageup: 'Bild↑',
  pagedown: 'Bild↓',
  capslock: 'Fest',
  backspace: 'Rück',
  shift: 'Umsch',
  contextmenu: 'Menü',
};

const which = (keys?: string): string => (keys ? `: ${keys}` : '');
const withLayout = (layout: string): string => (layout ? `Im Layout „${layout}“` : 'In diesem Layout');
const moreOf = (count: number): string => grammar.plural(count, { one: '# weiterer', other: '# weitere' });
const lost = (count: number): string =>
  grammar.plural(count, { one: '# Tastenkürzel hätte keine Taste.', other: '# Tastenkürzel hätten keine Taste.' });

/** Commands, in the dative. */
function listOf(titles: readonly string[]): string {
  const named = titles.slice(0, 3).map((title) => `„${title}“`);
  const rest = titles.length - named.length;
  if (rest) named.push(grammar.plural(rest, { one: 'einem weiteren Befehl', other: '# weiteren Befehlen' }));
  return grammar.list(named);
}

/** What a change was of, in the dative. */
function subjectOf({ title, others, field }: Parameters<Translation['storage']['not-undone']>[0]): string {
  if (title === undefined) {
    if (field === 'preset') return 'der Vorlage';
    return field === 'bindings' ? 'den hinzugefügten Tastenkürzeln' : 'der Layout-Einstellung';
  }
  if (!others) return `„${title}“`;
  return `„${title}“ und ${grammar.plural(others, { one: 'einem weiteren Befehl', other: '# weiteren Befehlen' })}`;
}

/** German. Model-translated, and not reviewed by a native speaker. */
export const de: Translation = {
  tag: 'de',
  keyCaps: {
    ctrl: 'Strg',
    shift: 'Umschalt',
    alt: 'Alt',
    altGr: 'AltGr',
    win: 'Win',
    super: 'Super',
    enter: 'Eingabe',
    escape: 'Esc',
    tab: 'Tab',
    space: 'Leertaste',
    backspace: 'Rücktaste',
    delete: 'Entf',
    insert: 'Einfg',
    home: 'Pos1',
    end: 'Ende',
    pageup: 'Bild auf',
    pagedown: 'Bild ab',
    mouseback: 'Maus zurück',
    mouseforward: 'Maus vor',
    mousemiddle: 'Maus Mitte',
    capslock: 'Feststell',
    numlock: 'Num',
    scrolllock: 'Rollen',
    numpadadd: 'Num Plus',
    numpadsubtract: 'Num Minus',
    numpadmultiply: 'Num Mal',
    numpaddivide: 'Num Geteilt',
    numpaddecimal: 'Num Dezimal',
    numpadequal: 'Num Gleich',
    numpadenter: 'Num Eingabe',
    numpadcomma: 'Num Komma',
    wheelup: 'Mausrad hoch',
    wheeldown: 'Mausrad runter',
    browserback: 'Browser zurück',
    browserforward: 'Browser vor',
    browserrefresh: 'Browser neu laden',
    browserhome: 'Browser-Startseite',
    browsersearch: 'Browser-Suche',
    browserstop: 'Browser-Stopp',
    browserfavorites: 'Browser-Favoriten',
    audiovolumeup: 'Lauter',
    audiovolumedown: 'Leiser',
    audiovolumemute: 'Stumm',
    mediaplaypause: 'Wiedergabe/Pause',
    mediastop: 'Wiedergabe stoppen',
    mediatracknext: 'Nächster Titel',
    mediatrackprevious: 'Vorheriger Titel',
    pause: 'Pause',
    printscreen: 'Druck',
    contextmenu: 'Kontextmenü',
    copy: 'Kopieren',
    cut: 'Ausschneiden',
    paste: 'Einsetzen',
    undo: 'Rückgängig',
    redo: 'Wiederholen',
    find: 'Suchen',
    help: 'Hilfe',
    clear: 'Löschen',
  },
  spokenKeys: {
    ctrl: 'Steuerung',
    shift: 'Umschalt',
    alt: 'Alt',
    altGr: 'Alt Grafik',
    win: 'Windows',
    super: 'Super',
    option: 'Wahltaste',
    command: 'Befehlstaste',
    enter: 'Eingabetaste',
    escape: 'Escape',
    tab: 'Tabulator',
    space: 'Leertaste',
    backspace: 'Rücktaste',
    delete: 'Entfernen',
    insert: 'Einfügen',
    home: 'Position 1',
    end: 'Ende',
    pageup: 'Bild auf',
    pagedown: 'Bild ab',
    up: 'Pfeil nach oben',
    down: 'Pfeil nach unten',
    left: 'Pfeil nach links',
    right: 'Pfeil nach rechts',
    mouseback: 'Maustaste Zurück',
    mouseforward: 'Maustaste Vorwärts',
    mousemiddle: 'Mittlere Maustaste',
    capslock: 'Feststelltaste',
  },
  spokenSigns: {
    '`': 'Gravis',
    '~': 'Tilde',
    '´': 'Akut',
    '¨': 'Trema',
    '!': 'Ausrufezeichen',
    '@': 'At-Zeichen',
    '#': 'Raute',
    $: 'Dollarzeichen',
    '%': 'Prozentzeichen',
    '^': 'Zirkumflex',
    '&': 'Und-Zeichen',
    '*': 'Sternchen',
    '(': 'Runde Klammer auf',
    ')': 'Runde Klammer zu',
    '-': 'Minus',
    _: 'Unterstrich',
    '=': 'Gleichheitszeichen',
    '+': 'Plus',
    '[': 'Eckige Klammer auf',
    ']': 'Eckige Klammer zu',
    '{': 'Geschweifte Klammer auf',
    '}': 'Geschweifte Klammer zu',
    '\\': 'Umgekehrter Schrägstrich',
    '|': 'Senkrechter Strich',
    ';': 'Semikolon',
    ':': 'Doppelpunkt',
    "'": 'Apostroph',
    '"': 'Anführungszeichen',
    ',': 'Komma',
    '.': 'Punkt',
    '<': 'Kleiner als',
    '>': 'Größer als',
    '/': 'Schrägstrich',
    '?': 'Fragezeichen',
  },
  keyPhrases: {
    left: (modifier) => `${modifier} links`,
    right: (modifier) => `${modifier} rechts`,
    numpad: (digit) => `Num ${digit}`,
    twice: (modifier) => `zweimal ${modifier}`,
    sequence: (steps) => steps.join(', dann '),
  },
  bindings: {
    taken: ({ label, title }) => `${label} führt stattdessen „${title}“ aus.`,
    'taken-when': ({ label, title, when }) => `${label} führt stattdessen „${title}“ aus, wenn gilt: ${when}.`,
    'taken-within': ({ label, title }) =>
      `${label} führt stattdessen „${title}“ aus, solange Sie sich in dessen Fensterbereich befinden.`,
    'not-global': () => 'Dieser Befehl kann nicht systemweit sein, daher wirkt die Taste nur in der App.',
    relocated: ({ from }) => `${from} funktioniert in diesem Layout nicht, daher wurde das Tastenkürzel verlegt.`,
    'no-key': ({ character }) => `Keine Taste erzeugt ${character} in diesem Layout.`,
    'needs-altgr': ({ character }) =>
      `${character} erfordert in diesem Layout AltGr, und Windows kann das nicht mit Strg oder Alt kombinieren.`,
    'altgr-types': ({ character }) =>
      `Windows behandelt Strg+Alt wie AltGr, und damit erzeugt diese Taste „${character}“.`,
    'altgr-accent': () => 'Windows behandelt Strg+Alt wie AltGr, und damit erzeugt diese Taste einen Akzent.',
  },
  keptKeys: {
    'field-move': ({ label }) =>
      `In einem Textfeld dient ${label} stattdessen zum Bewegen der Einfügemarke oder zum Auswählen.`,
    'field-delete': ({ label }) => `In einem Textfeld dient ${label} stattdessen zum Löschen von Text.`,
    'field-action': ({ label, action }) => `In einem Textfeld dient ${label} stattdessen ${FIELD_ACTIONS[action]}.`,
    control: () =>
      'Solange Sie auf einer Schaltfläche oder Ähnlichem sind, bleibt diese Taste dort, wenn sie gebraucht wird.',
    'under-pointer': () => 'Unter dem Mauszeiger behält ein Link die mittlere Maustaste und eine Liste das Mausrad.',
    dialog: () => 'Ein geöffneter Dialog behält diese Taste.',
    embedded: ({ label }) => `${label} funktioniert nicht, solange Sie in einer eingebetteten Seite sind.`,
    'embedded-pointer': ({ label }) => `${label} funktioniert nicht über einer eingebetteten Seite.`,
    'embedded-first': ({ label }) =>
      `Solange Sie in einer eingebetteten Seite sind, erhält diese ${label} zuerst und kann die Eingabe behalten.`,
    'other-window': () => 'Ein anderes Fenster führt diesen Befehl aus. Das Tastenkürzel funktioniert dort.',
    'never-active': ({ label }) =>
      `${label} ist nie aktiv: Es wartet auf eine Situation, die es in dieser App nicht gibt.`,
  },
  conditions: {
    not: (title) => `„${title}“ trifft nicht zu`,
    is: (name, value) => `${name} ist ${value}`,
    isNot: (name, value) => `${name} ist nicht ${value}`,
    compare: (name, operator, limit) => `${name} ist ${COMPARISONS[operator]} ${limit}`,
    match: (name, pattern) => `${name} passt zu ${pattern}`,
    in: (name, collection) => `${name} ist enthalten in ${collection}`,
    and: (parts) => parts.join(' und '),
    or: (parts) => parts.join(' oder '),
    quoted: (words) => `„${words}“`,
    holds: (name) => `${name} trifft zu`,
    fails: (name) => `${name} trifft nicht zu`,
    system: () => 'das System',
    noMatch: (name, pattern) => `${name} passt nicht zu ${pattern}`,
    notIn: (name, collection) => `${name} ist nicht enthalten in ${collection}`,
  },
  globals: {
    sequence: () => 'Ein systemweites Tastenkürzel ist ein einzelner Tastendruck, keine Tastenfolge.',
    'modifier-alone': () => 'Ein systemweites Tastenkürzel braucht außer der Zusatztaste eine weitere Taste.',
    pointer: () => 'Eine Maustaste oder das Mausrad kann kein systemweites Tastenkürzel sein.',
    'no-layout': ({ label }) => `Das Tastaturlayout ist unbekannt, daher lässt sich ${label} nicht finden.`,
    altgr: () => 'Ein systemweites Tastenkürzel kann AltGr nicht verwenden.',
    'maybe-altgr': ({ label }) =>
      `${label} erzeugt in diesem Layout möglicherweise wie AltGr ein Zeichen, das dann in anderen Apps fehlen würde. Drücken Sie die Tasten zur Prüfung einmal in dieser App, oder wählen Sie andere Zusatztasten.`,
    'needed-elsewhere': ({ label, isMac }) =>
      `${label} würde in keiner anderen App mehr funktionieren. Fügen Sie ${isMac ? '⌘ oder ⌃' : 'Strg oder Alt'} hinzu.`,
    'no-name': ({ label }) => `Das System kann ${label} nicht systemweit belegen. Wählen Sie eine andere Taste.`,
    'no-name-here': ({ label }) =>
      `Das System kann ${label} in diesem Layout nicht systemweit belegen. Wählen Sie eine andere Taste.`,
    'no-portal-id': ({ label }) =>
      `Diese App kann ${label} auf diesem Desktop (Wayland) nicht systemweit belegen. Wählen Sie einen Buchstaben oder eine Ziffer.`,
    'no-latin': ({ label }) =>
      `Das System braucht ein Layout mit lateinischen Buchstaben, um ${label} systemweit zu belegen. Fügen Sie eines hinzu, oder wählen Sie eine Ziffer oder Funktionstaste.`,
    refused: ({ label, error }) => `Das System hat ${label} abgelehnt: ${error}`,
    'other-app': ({ label }) => `${label} wird von einer anderen App oder vom System verwendet.`,
    'this-app': ({ label }) => `Diese App verwendet ${label} für etwas anderes.`,
    suspended: () => 'Diese App hat ihre systemweiten Tastenkürzel ausgesetzt.',
    'us-guess': () => 'Das Tastaturlayout ist unbekannt, daher stimmt die Taste nur im US-Layout.',
    'partial-layout': () =>
      'Das Tastaturlayout ist nur teilweise bekannt, daher belegt das System möglicherweise eine andere Taste.',
    'other-layout': ({ layout }) =>
      `Das System belegt möglicherweise stattdessen die Taste, die im Layout „${layout}“ diesen Buchstaben hat.`,
    'media-access': () => 'macOS gibt Medientasten nur an Apps mit Zugriff auf die Bedienungshilfen weiter.',
    wayland: () => 'Dieser Desktop (Wayland) kann ein systemweites Tastenkürzel annehmen, ohne es je weiterzugeben.',
    'no-portal': () =>
      'Systemweite Tastenkürzel sind in dieser App auf diesem Desktop (Wayland) ausgeschaltet. Melden Sie sich mit X11 an, oder verwenden Sie eine Version der App mit Electron 43.2 oder neuer.',
    'portal-unheard': ({ label }) =>
      `Der Desktop hat ${label} noch nicht weitergegeben. Falls es in anderen Apps nichts bewirkt, prüfen Sie die Tastenkürzel in den Einstellungen des Desktops.`,
    'portal-late': ({ label }) =>
      `${label} funktioniert in anderen Apps möglicherweise erst, wenn Sie diese App neu starten.`,
    'portal-former': ({ label }) =>
      `Die neue Taste funktioniert in anderen Apps möglicherweise erst, wenn Sie diese App neu starten. Verwenden Sie dort bis dahin ${label}.`,
  },
  syntax: {
    located: ({ heading, text, id, fix, position }) =>
      `${heading} in „${text}“${id === undefined ? '' : ` (Befehl „${id}“)`}. ${fix} (Position ${position})`,
    'keys-not-text': () => 'Tastenangabe, die kein Text ist',
    'too-long': () => 'Zu viel Text',
    altgr: () => 'AltGr ist als Zusatztaste nicht erlaubt',
    'unknown-modifier': ({ word }) => `Unbekannte Zusatztaste „${word}“`,
    'missing-key': () => 'Fehlende Taste',
    'repeated-modifier': ({ word }) => `Doppelte Zusatztaste „${word}“`,
    'missing-key-after': ({ word }) => `Fehlende Taste nach „${word}“`,
    'unknown-key': ({ word }) => `Unbekannte Taste „${word}“`,
    'too-many-steps': () => 'Zu viele Schritte',
    'no-key': () => 'Keine Taste',
    'condition-not-text': () => 'Bedingung, die kein Text ist',
    unexpected: ({ word }) => `Unerwartetes „${word}“`,
    'unexpected-end': () => 'Unerwartetes Ende',
    'bad-pattern': () => 'Nicht verwendbares Muster',
    'too-deep': () => 'Zu tiefe Verschachtelung',
    'did-you-mean': ({ word }) => `Meinten Sie „${word}“?`,
    'write-keys': () => 'Schreiben Sie einen Text wie "mod+s" oder null.',
    'binding-length': ({ most }) => `Ein Tastenkürzel hat höchstens ${grammar.number(most)} Zeichen.`,
    'full-length': ({ most }) =>
      `Mit ausgeschriebenen Zusatztasten und Tasten hat ein Tastenkürzel höchstens ${grammar.number(most)} Zeichen.`,
    'write-character': () =>
      'Schreiben Sie das erzeugte Zeichen, etwa "€" für AltGr+E, oder verwenden Sie "ctrl+alt" oder "alt".',
    'use-modifier': () =>
      'Verwenden Sie mod, ctrl, meta, alt oder shift, oder trennen Sie Schritte mit einem Leerzeichen.',
    'name-key': () => 'Geben Sie nach dem "+" eine Taste an. Die Plustaste selbst heißt "plus".',
    'double-tap': ({ keys }) => `Zweimaliges Tippen schreibt sich "${keys}".`,
    'join-keys': ({ keys }) => `Verbinden Sie beide mit "+", wie in "${keys}".`,
    'one-side': () => 'Eine linke oder rechte Zusatztaste ist ein ganzes Tastenkürzel und kann kein Schritt sein.',
    'use-key': () => 'Verwenden Sie ein einzelnes Zeichen, einen Namen wie "enter" oder eine Position wie "[KeyW]".',
    'most-steps': ({ most }) => `Eine Tastenfolge hat höchstens ${most} Schritte.`,
    'name-one': () => 'Geben Sie eine an, etwa "space", oder null für keine.',
    'write-condition': () => 'Schreiben Sie einen Text wie "a && !b".',
    'condition-length': ({ most }) => `Eine Bedingung hat höchstens ${grammar.number(most)} Zeichen.`,
    'close-quote': () => 'Ergänzen Sie das schließende Anführungszeichen.',
    'most-levels': ({ most }) => `Verwenden Sie höchstens ${most} Ebenen.`,
    'expect-word': ({ word }) => `Erwartet wird "${word}".`,
    'expect-name': () => 'Erwartet wird ein Name, "!" oder "(".',
    'expect-operator': () => 'Erwartet wird "&&" oder "||".',
    'expect-value': () => 'Erwartet wird ein Wert.',
    'expect-number': () => 'Erwartet wird eine Zahl.',
    'expect-list': () => 'Erwartet wird der Name einer Liste.',
    'expect-pattern': () => 'Erwartet wird ein Muster wie /^draft/i.',
    'pattern-length': ({ most }) => `Ein Muster hat höchstens ${grammar.number(most)} Zeichen.`,
    'pattern-slashes': () =>
      'Schreiben Sie es zwischen Schrägstriche, wie in /^draft/i. Mögliche Flags sind i, m, s und u.',
    'pattern-invalid': () => 'Es ist kein gültiger regulärer Ausdruck.',
    'pattern-unsupported': ({ word }) =>
      `Verzichten Sie auf „${word}“: Rückverweise und Inline-Flags werden nicht unterstützt.`,
    'pattern-size': ({ most }) =>
      `Mit ausgeschriebenen Wiederholungen hat ein Muster höchstens ${grammar.number(most)} Teile.`,
  },
  json: {
    InvalidSymbol: () =>
      'Ein Teil des Texts ist nicht lesbar. Namen und Tasten brauchen gerade doppelte Anführungszeichen.',
    PropertyNameExpected: () => 'Ein Name in doppelten Anführungszeichen fehlt.',
    ValueExpected: () => 'Ein Wert fehlt.',
    ColonExpected: () => 'Nach einem Namen fehlt der Doppelpunkt.',
    CommaExpected: () => 'Ein Komma fehlt.',
    CloseBraceExpected: () => 'Eine schließende "}" fehlt.',
    CloseBracketExpected: () => 'Eine schließende "]" fehlt.',
    EndOfFileExpected: () => 'Nach dem Ende der Einstellungen steht noch Text.',
    UnexpectedEndOfComment: () => 'Einem Kommentar fehlt das schließende "*/".',
    UnexpectedEndOfString: () => 'Ein schließendes doppeltes Anführungszeichen fehlt.',
    InvalidEscapeCharacter: () => 'Ein umgekehrter Schrägstrich muss doppelt geschrieben werden, wie in "mod+\\\\".',
    InvalidUnicode: () => 'Auf "\\u" müssen vier Hexadezimalziffern folgen.',
    InvalidCharacter: () => 'Zwischen Anführungszeichen steht ein Tabulator oder ein anderes Steuerzeichen.',
    'bad-value': () => 'Ein Wert ist nicht lesbar.',
    'unseen-space': () =>
      'Hier steht ein geschütztes oder unsichtbares Leerzeichen. Ersetzen Sie es durch ein normales.',
    'too-many': ({ most }) => `Es gibt mehr als ${grammar.number(most)} Werte.`,
    'too-deep': ({ most }) => `Werte sind mehr als ${most} Ebenen tief verschachtelt.`,
  },
  file: {
    unread: ({ name, cause, hasLastGood, isReplaceable }) =>
      `${name} konnte nicht gelesen werden. ${cause} ${hasLastGood ? 'Es gelten die letzten gültigen Einstellungen.' : 'Es gelten die Standardwerte.'}${isReplaceable ? ' Wenn Sie hier ein Tastenkürzel ändern, wird die Datei ersetzt und eine Kopie aufbewahrt.' : ''}`,
    unwritten: ({ name, cause }) => `${name} konnte nicht geschrieben werden. ${cause}`,
    closed: ({ name }) => `${name} ist geschlossen.`,
    foreign: ({ name }) =>
      `${name} hat ein anderes Format. Die Datei bleibt unverändert, und ihre Tastenkürzel werden nicht verwendet.`,
    unmigrated: ({ cause }) => `Die früheren Tastenkürzel konnten nicht übernommen werden. ${cause}`,
    'no-answer': ({ seconds }) =>
      grammar.plural(seconds, {
        one: 'Die App hat # Sekunde lang nicht geantwortet.',
        other: 'Die App hat # Sekunden lang nicht geantwortet.',
      }),
    'repeated-command': ({ id }) => `Der Befehl „${id}“ steht weiter unten noch einmal. Es gilt der letzte Eintrag.`,
    'repeated-bindings': () => '"bindings" steht weiter unten noch einmal. Es gilt nur die letzte Liste.',
    'repeated-removed': () => '"removed" steht weiter unten noch einmal. Es gilt nur die letzte Liste.',
    'more-skipped': ({ count }) => `${grammar.number(count)} weitere Einträge wurden übersprungen.`,
    'not-a-file': () => 'Ein Ordner oder eine Spezialdatei trägt diesen Namen.',
    'too-large': ({ megabytes }) => `Die Datei ist größer als ${grammar.number(megabytes)} MB.`,
    'would-be-too-large': ({ megabytes }) => `Die Datei wäre größer als ${grammar.number(megabytes)} MB.`,
    'now-foreign': () => 'Die Datei wurde in einem anderen Format gespeichert.',
    'read-only': () => 'Die Datei ist schreibgeschützt.',
    'held-open': () =>
      'Möglicherweise ist die Datei in einem anderen Programm geöffnet. Schließen Sie sie dort, und versuchen Sie es erneut.',
    'disk-full': () => 'Der Datenträger ist voll.',
    quota: () => 'Das Speicherkontingent ist aufgebraucht.',
    'size-refused': () => 'Das System erlaubt keine Datei dieser Größe.',
    'disk-read-only': () => 'Der Datenträger ist schreibgeschützt.',
    denied: () => 'Die App hat keine Berechtigung für die Datei oder ihren Ordner.',
    busy: () => 'Ein anderes Programm verwendet die Datei.',
    'link-loop': () => 'Die Datei ist eine Verknüpfung, die auf sich selbst zurückführt.',
    'no-folder': () => 'Ihr Ordner fehlt und konnte nicht erstellt werden.',
    'not-a-folder': () => 'An der Stelle ihres Ordners liegt eine Datei.',
    system: ({ error }) => `Das System hat ${error} gemeldet.`,
  },
  storage: {
    unread: ({ cause }) => `Die gespeicherten Tastenkürzel konnten nicht gelesen werden. ${cause}`,
    'no-answer': () => 'Es kam keine Antwort, daher gelten vorerst die Standardwerte.',
    'not-json': () => 'Der gespeicherte Text ist beschädigt.',
    'old-not-json': ({ key }) => `Der als „${key}“ gespeicherte Text ist beschädigt.`,
    'unknown-preset': ({ preset }) => `Diese App hat keine Vorlage „${preset}“, daher gelten ihre Standardwerte.`,
    'cannot-hold': ({ field }) =>
      `Diese App kann solche Änderungen nicht speichern. (Ihr Speicher braucht saveAll für "${field}".)`,
    'not-saved': ({ cause }) => `Die Änderung wurde nicht gespeichert. ${cause}`,
    'earlier-not-saved': (change) =>
      `Eine frühere Änderung an ${subjectOf(change)} wurde nicht gespeichert. ${change.cause}`,
    'not-undone': (change) =>
      `An ${subjectOf(change)} wurde nichts rückgängig gemacht, weil es eine spätere Änderung in einem anderen Fenster oder in der Datei gab.`,
  },
  bridge: {
    'not-set-up': () =>
      'Die Tastenkürzel sind im Hauptprozess nicht eingerichtet. Rufen Sie dort setupShortcuts({ commands }) aus "keywright/main" auf.',
    'no-preload': () =>
      'Dieser Seite fehlt das Preload-Skript, daher erreichen Änderungen von hier den Rest der App nicht. Rufen Sie exposeShortcuts() in ihrem Preload-Skript oder registerPreload() für ihre Sitzung auf.',
    lost: () => 'Die Anfrage hat den Rest der App nicht erreicht.',
  },
  traceMeanings: {
    code: () => 'die physische Taste',
    named: () => 'der Name der Taste',
    position: () => 'diese Taste auf einer US-Tastatur',
    typed: () => 'das Zeichen der Taste',
    'missing-letter': () => 'ein lateinischer Buchstabe, der im Layout fehlt, auf seiner US-Taste',
    'digit-row': () => 'die Ziffer auf dieser Taste',
    altgr: () => 'das Zeichen der Taste mit AltGr oder Wahltaste',
    'stand-in': () => 'das US-Zeichen einer Taste, die kein ASCII erzeugt',
  },
  traceOutcomes: {
    embedded: () => 'die eingebettete Seite behält die Taste',
    runs: () => 'der Befehl wird ausgeführt',
    waits: () => 'der Befehl wartet auf die nächste Taste',
    outranked: ({ title }) => `„${title}“ hat Vorrang`,
    undecided: () => 'es kommt darauf an, was als Nächstes folgt',
    taken: ({ element }) => `${element} hat die Taste abgefangen`,
    'no-repeat': () => 'der Befehl wird bei gehaltener Taste nicht wiederholt',
    menu: () => 'die Ausführung übernimmt das native Menü',
    'layer-blocked': ({ title }) =>
      title
        ? `der Befehl wirkt nicht, solange „${title}“ geöffnet ist`
        : 'der Befehl wirkt nicht, solange ein anderer Teil der App geöffnet ist',
    'layer-closed': ({ title }) =>
      title
        ? `der Befehl wirkt nur, solange „${title}“ geöffnet ist`
        : 'der Befehl wirkt nur in einem Teil der App, der nicht geöffnet ist',
    condition: ({ when }) => `der Befehl setzt voraus: ${when}`,
    'no-handler': () => 'der Befehl wird zurzeit nirgends verarbeitet',
    disabled: () => 'der Befehl ist deaktiviert',
    'focus-elsewhere': () => 'der Fokus liegt außerhalb des zuständigen Seitenbereichs',
    'text-field': () => 'die Taste bleibt im Textfeld',
    popover: () => 'ein geöffnetes Popover wird zuerst geschlossen',
    'field-action': ({ action }) => `das Textfeld behält die Taste ${FIELD_ACTIONS[action]}`,
    control: () => 'das Bedienelement mit dem Fokus nutzt die Taste',
    dialog: () => 'ein modaler Dialog ist geöffnet und behält die Taste',
    'outside-fields': () => 'der Befehl funktioniert nur außerhalb von Textfeldern',
  },
  traceSummaries: {
    cancels: () => 'Der Tastendruck beendet nur die wartende Tastenfolge.',
    dropped: () => 'Die App ignoriert dieses Ereignis.',
    'not-keydown': () => 'Nur ein keydown-Ereignis startet einen Befehl.',
    'no-key': () => 'Das Ereignis hat weder key noch code.',
    'input-method': () => 'Der Tastendruck gehört zu einer Eingabemethode.',
    prevented: () => 'Der Tastendruck wurde bereits an anderer Stelle verarbeitet.',
    'not-ready': () => 'Die gespeicherten Tastenkürzel sind noch nicht geladen.',
    paused: () => 'Die Tastenkürzel sind pausiert.',
    modifier: () => 'Eine Zusatztaste wartet auf eine weitere Taste.',
    unbound: () => 'Dieser Tastendruck ist mit keinem Befehl belegt.',
    won: ({ title, keys, why, outcome }) => `„${title}“ liegt auf ${keys} (${why}), und ${outcome}.`,
    lost: ({ title, keys, why, outcome }) => `„${title}“ liegt auf ${keys} (${why}), aber ${outcome}.`,
    'no-shortcut': () => 'Das ist in dieser App kein Tastenkürzel.',
    begins: () => 'So beginnt ein längeres Tastenkürzel. Drücken Sie die nächste Taste.',
    belongs: ({ title }) => `Das ist das Tastenkürzel für „${title}“.`,
    'begins-one': ({ title }) => `So beginnt das Tastenkürzel für „${title}“.`,
    'only-when': ({ when }) => `Es funktioniert gerade nicht, sondern nur in diesem Fall: ${when}.`,
    unavailable: () => 'Dieser Befehl ist hier gerade nicht verfügbar.',
    'only-elsewhere': () => 'Es funktioniert nicht hier, sondern nur in dem Teil der App, zu dem es gehört.',
    blocked: () => 'Es funktioniert erst, wenn Sie den offenen Dialog oder Modus verlassen.',
    'no-fields': () => 'Es funktioniert nicht, solange Sie in einem Textfeld sind.',
    'few-fields': () => 'In den meisten Textfeldern funktioniert es nicht.',
    kept: () => 'Hier funktioniert es nicht, weil dieser Teil der App die Taste selbst nutzt.',
    'kept-earlier': () =>
      'Vorhin hat es nicht funktioniert, weil der Teil der App, in dem Sie waren, die Taste abgefangen hat.',
    declined: () => 'Als Sie es zuletzt benutzt haben, gab es für den Befehl nichts zu tun.',
  },
  traceElements: {
    editor: ({ editor }) => `der Editor ${editor}`,
    named: ({ kind, name }) => `das Element "${kind}" namens „${name}“`,
    unnamed: ({ kind }) => `das fokussierte Element "${kind}"`,
    page: () => 'ein Listener der Seite',
  },
  traceTakers: {
    now: ({ element, title }) =>
      `„${title}“ wird nicht ausgeführt, weil ${element} die Taste abgefangen hat. Die App kann dem Befehl mit capture: true Vorrang geben.`,
    earlier: ({ element, title }) =>
      `Zuvor hat ${element} diese Taste abgefangen, und „${title}“ wurde nicht ausgeführt. Die App kann dem Befehl mit capture: true Vorrang geben.`,
  },
  entries: {
    'not-object': () => 'Die Einstellungen müssen wie { "version": 1, "overrides": {} } aussehen.',
    version: ({ found, known }) =>
      `Die Einstellungen haben die Version ${found}, diese App liest aber Version ${known}.`,
    overrides: () => '"overrides" muss wie { "tab.new": "mod+n" } aussehen.',
    preference: () => '"matchByTypedKey" muss true oder false sein, ohne Anführungszeichen.',
    preset: () => '"preset" muss der Name einer Vorlage in Anführungszeichen sein.',
    bindings: () => '"bindings" muss eine Liste wie [{ "keys": "mod+9", "command": "tab.select" }] sein.',
    removed: () => '"removed" muss eine Liste wie [{ "keys": "mod+9", "command": "tab.select" }] sein.',
    'too-many-keys': ({ id, most }) => `Der Befehl „${id}“ hat mehr als ${grammar.number(most)} Tastenkürzel.`,
    'too-many-bindings': ({ most }) =>
      `Es gibt mehr als ${grammar.number(most)} Tastenkürzel. Die übrigen werden übersprungen.`,
    'entry-not-object': ({ id }) => `Ein Tastenkürzel von „${id}“ muss wie { "keys": "mod+1", "args": 0 } aussehen.`,
    'entry-field': ({ id, field, meant }) =>
      `Ein Tastenkürzel von „${id}“ hat das Feld "${field}". Meinten Sie "${meant}"?`,
    'entry-keys': ({ id }) => `Ein Tastenkürzel von „${id}“ braucht "keys", als einen Text wie "mod+1".`,
    'entry-platform': ({ id, found }) =>
      `Ein Tastenkürzel von „${id}“ hat die Plattform ${found}. Verwenden Sie mac, windows oder linux.`,
    'entry-global': ({ id }) =>
      `In einem Tastenkürzel von „${id}“ muss "global" true oder false sein, ohne Anführungszeichen.`,
    'entry-title': ({ id }) => `In einem Tastenkürzel von „${id}“ muss "title" ein Text sein.`,
    'entry-command': () => 'Ein Tastenkürzel braucht "command", wie in { "keys": "mod+9", "command": "tab.select" }.',
    'entry-args': ({ id, most, levels }) =>
      `In einem Tastenkürzel von „${id}“ muss "args" JSON mit höchstens ${grammar.number(most)} Zeichen und ${levels} Ebenen sein.`,
    'entry-title-length': ({ id, most }) =>
      `In einem Tastenkürzel von „${id}“ hat "title" mehr als ${grammar.number(most)} Zeichen.`,
    'entry-costly': ({ id, keys, when }) =>
      `Das Tastenkürzel „${keys}“ von „${id}“ wurde übergangen, weil die Prüfung seiner Bedingung zu lange dauert: ${when}`,
    'edit-no-list': () => '"bindings" ist in der Datei keine Liste. Korrigieren oder entfernen Sie das zuerst.',
    'edit-no-removed-list': () => '"removed" ist in der Datei keine Liste. Korrigieren oder entfernen Sie das zuerst.',
    'edit-too-many': ({ most }) => `Es gäbe mehr als ${grammar.number(most)} Tastenkürzel.`,
  },
  settings: {
    search: 'Tastenkürzel suchen',
    searchPlaceholder: 'Nach Name oder Kürzel suchen',
    searchByKeys: 'Per Tastendruck suchen',
    listening: 'Drücken Sie ein Tastenkürzel. Esc oder Tab beendet.',
    clearPressedKeys: 'Gedrückte Tasten löschen',
    filters: 'Filter',
    filterName: (filter) => FILTER_NAMES[filter],
    found: (count) => grammar.plural(count, { one: '# Befehl gefunden.', other: '# Befehle gefunden.' }),
    nothingFound: 'Keine passenden Befehle.',
    nothingOnKeys: 'Kein Befehl verwendet diese Tasten.',
    noCommands: 'Diese App hat noch keine Befehle.',
    stillChecking: 'Tastenkürzel werden geprüft …',
    showAll: 'Alle Befehle anzeigen',
    showMore: (remaining) => `Mehr anzeigen (noch ${grammar.number(remaining)})`,
    uncategorized: 'Sonstige',
    changedTag: 'Geändert',
    globalTag: 'Systemweit',
    globalHint: 'Wirkt auch, während Sie in einer anderen App sind',
    inLayer: (_, title) => (title ? `nur in „${title}“` : 'nur in einem Teil der App'),
    whenTitled: (condition) => `Bedingung: ${condition}`,
    withArgs: (args) => `mit ${args}`,
    titleWithArgs: (title, args) => `${title} mit ${args}`,
    localTag: 'Nur in dieser App',
    noShortcut: 'Kein Tastenkürzel',
    addFirst: 'Kürzel hinzufügen',
    addShortcut: (title) => `Tastenkürzel für „${title}“ hinzufügen`,
    changeShortcut: (title, keys) => `Tastenkürzel für „${title}“ ändern${which(keys)}`,
    removeShortcut: (title, keys) => `Tastenkürzel für „${title}“ entfernen${which(keys)}`,
    resetShortcut: (title) => `Tastenkürzel für „${title}“ zurücksetzen`,
    freeKeys: (label) => `${label} verwenden`,
    freeKeysFor: (label, title) => `${label} für „${title}“ verwenden`,
    shortcutMoved: (title, label) => `„${title}“ liegt jetzt auf ${label}.`,
    shortcutRemoved: (title, keys) => `${keys} wurde von „${title}“ entfernt.`,
    shortcutReset: (title) => `„${title}“ wurde auf den Standard zurückgesetzt.`,
    resetAll: 'Alle zurücksetzen',
    resetAllQuestion: (count) =>
      grammar.plural(count, {
        one: '# Befehl auf seine Standardkürzel zurücksetzen?',
        other: '# Befehle auf ihre Standardkürzel zurücksetzen?',
      }),
    resetAllCancel: 'Abbrechen',
    moreActions: 'Weitere Aktionen',
    allReset: (count) =>
      grammar.plural(count, {
        one: '# Befehl zurückgesetzt.',
        other: '# Befehle zurückgesetzt.',
      }),
    undo: 'Rückgängig',
    undoLast: 'Letzte Änderung rückgängig machen',
    undone: 'Die letzte Änderung wurde rückgängig gemacht.',
    keyboardSection: 'Tastaturübersicht',
    diagnosisSection: 'Taste testen',
    closeSection: (title) => `„${title}“ schließen`,
    closeMessage: 'Meldung schließen',
    problemsHeading: 'Einige Ihrer gespeicherten Kürzel sind nicht verwendbar. Die übrigen funktionieren weiter.',
    problemPlace: (line, column) => (column ? `Zeile ${line}, Spalte ${column}` : `Zeile ${line}`),
    moreProblems: (count) =>
      grammar.plural(count, { one: 'Und # weiteres Problem.', other: 'Und # weitere Probleme.' }),
    openFile: 'Einstellungsdatei öffnen',
    openFileFailed: (cause) => `Die Datei konnte nicht geöffnet werden. ${cause}`,
  },
  recorder: {
    recordingChange: (title) => `Tastenkürzel für „${title}“ ändern`,
    recordingAdd: (title) => `Tastenkürzel für „${title}“ hinzufügen`,
    recordingField: 'Neues Tastenkürzel',
    recordingPrompt: 'Drücken Sie die gewünschten Tasten',
    recordingPaused: 'Hier klicken, um Tasten zu drücken',
    recordingHint: 'Drücken Sie die nächsten Tasten. Die Eingabetaste speichert, Esc bricht ab.',
    recordingKeysHint: 'Die Eingabetaste speichert, Esc bricht ab. Auch Maustasten und das Mausrad sind möglich.',
    recordingMore: 'Mehr',
    recordingAddStep: 'Schritt hinzufügen',
    recordingRemove: (label) => `${label} entfernen`,
    recordingRemoved: (title, label) => `${label} wurde von „${title}“ entfernt.`,
    recordingClear: 'Leeren',
    recordingUseEscape: 'Esc verwenden',
    recordingUseTab: 'Tab verwenden',
    recordingSave: 'Speichern',
    recordingCancel: 'Abbrechen',
    recordingReassign: 'Trotzdem speichern',
    recordingKeepBoth: 'Beide behalten',
    recordingConflict: (label, titles) => `${label} wird bereits von ${listOf(titles)} verwendet.`,
    recordingChoice: 'Beim Speichern geht das Tastenkürzel auf diesen Befehl über.',
    recordingBeaten: (reason) => `Wenn Sie beide behalten: ${reason}`,
    recordingOptions: 'Bedingung und Optionen …',
    recordingSaved: (title, label) => `„${title}“ liegt jetzt auf ${label}.`,
    recordingTakenFrom: (titles) => `Die Tasten wurden von ${listOf(titles)} entfernt.`,
    recordingWarnSystem:
      'Ihr System reserviert diese Tasten meist für sich, daher erreichen sie die App möglicherweise nie.',
    recordingWarnEditing:
      'Textfelder nutzen diese Tasten zum Auswählen, Kopieren, Ausschneiden oder Einfügen. Das ginge dann nicht mehr.',
    recordingWarnUndo:
      'Textfelder nutzen diese Tasten zum Rückgängigmachen oder Wiederholen. Das ginge dann nicht mehr.',
    recordingWarnMove:
      'Textfelder nutzen diese Tasten zum Bewegen des Cursors oder zum Auswählen. Das ginge dann nicht mehr.',
    recordingWarnDelete:
      'Textfelder nutzen diese Tasten zum Löschen eines Worts, einer Zeile oder eines Zeichens. Das ginge dann nicht mehr.',
    recordingWarnTakesTyping:
      'Dieser Befehl wirkt auch in Textfeldern. Die Taste würde dort keinen Text mehr eingeben oder bearbeiten.',
    recordingWarnTypes:
      'Diese Taste gibt Text ein oder bearbeitet ihn, daher wirkt das Tastenkürzel meist nur außerhalb von Textfeldern.',
    recordingWarnLocal: 'Die App nutzt diese Tasten selbst, und das hat Vorrang.',
    recordingWarnMenu: (title) =>
      `Der Menüeintrag „${title}“ hat diese Tasten. Er erhält sie nur, solange dieser Befehl nicht verfügbar ist.`,
    recordingWarnDelay: (title) =>
      `„${title}“ beginnt mit denselben Tasten, daher wirkt das kürzere Tastenkürzel erst nach einer Pause.`,
  },
  bindingOptions: {
    optionsFor: (title, keys) => `Optionen für „${title}“${which(keys)}`,
    optionsCondition: 'Wirkt nur, wenn',
    optionsConditionHint:
      'Verbinden Sie Namen mit && für „und“ oder || für „oder“. Ein vorangestelltes ! bedeutet „nicht“.',
    optionsAlways: 'Keine Bedingung',
    optionsMeaning: (condition) => `Wirkt, wenn gilt: ${condition}.`,
    optionsCommandCondition: (condition) => `Der Befehl selbst wirkt nur, wenn gilt: ${condition}.`,
    optionsUnknownName: (name) => `Soweit bekannt, verwendet diese App den Namen „${name}“ nicht.`,
    optionsNeverHolds: 'Diese Bedingung ist nie erfüllt, daher bliebe das Tastenkürzel wirkungslos.',
    optionsNames: 'Namen hinzufügen',
    optionsMoreNames: (count) =>
      grammar.plural(count, {
        one: 'Tippen Sie, um # weiteren zu finden.',
        other: 'Tippen Sie, um # weitere zu finden.',
      }),
    optionsAction: 'Aktion',
    optionsGlobal: 'Wirkt auch, während Sie eine andere App verwenden',
    optionsWrite: 'Eigene Bedingung schreiben …',
    optionsSaved: (title, keys) => `Die Optionen von ${keys} für „${title}“ wurden gespeichert.`,
  },
  presets: {
    presetCurrent: (title) => `Vorlage: ${title}`,
    presetHint: 'Eine Vorlage ist ein anderer Satz von Standardkürzeln. Ihre eigenen Änderungen bleiben erhalten.',
    presetChoose: 'Vorlage wählen …',
    presetHeading: 'Vorlage wählen',
    presetNone: 'Standard',
    presetInUse: 'Das sind Ihre derzeitigen Standardkürzel.',
    presetPreview: 'Vorschau',
    presetSummary: (changes, kept, conflicts) =>
      [
        changes
          ? grammar.plural(changes, { one: '# Befehl würde sich ändern.', other: '# Befehle würden sich ändern.' })
          : 'Kein Befehl würde sich ändern.',
        kept &&
          grammar.plural(kept, {
            one: '# Befehl würde Ihre Tasten behalten.',
            other: '# Befehle würden Ihre Tasten behalten.',
          }),
        conflicts &&
          grammar.plural(conflicts, { one: 'Es gäbe # neuen Konflikt.', other: 'Es gäbe # neue Konflikte.' }),
      ]
        .filter(Boolean)
        .join(' '),
    presetChanges: 'Änderungen',
    presetKept: 'Ihre eigenen Tasten bleiben',
    presetConflicts: 'Neue Konflikte',
    presetBecomes: 'wird zu',
    presetNoKeys: 'Kein Tastenkürzel',
    presetMore: (count) => `Und ${moreOf(count)}.`,
    presetApply: 'Anwenden',
    presetCancel: 'Abbrechen',
    presetApplied: (title) => `Die Vorlage ist jetzt „${title}“.`,
  },
  preference: {
    preferenceLabel: 'Den getippten Buchstaben folgen',
    preferenceDetails: 'Was sich dadurch ändert',
    preferenceIsOn: 'Tastenkürzel folgen dem Zeichen, das eine Taste erzeugt.',
    preferenceIsOff: 'Tastenkürzel behalten ihre Position wie auf einer US-Tastatur.',
    preferenceTurnedOn: 'Tastenkürzel folgen jetzt den Buchstaben, die Sie tippen.',
    preferenceTurnedOff: 'Tastenkürzel liegen jetzt wie auf einer US-Tastatur.',
    preferenceExample: (layout, title, from, to) =>
      `${withLayout(layout)} wechselt „${title}“ von der Taste „${from}“ zur Taste „${to}“, wenn Sie dies einschalten.`,
    preferenceExampleBack: (layout, title, from, to) =>
      `${withLayout(layout)} wechselt „${title}“ von der Taste „${from}“ zur Taste „${to}“, wenn Sie dies ausschalten.`,
    preferenceMoved: (count) =>
      grammar.plural(count, {
        one: '# Tastenkürzel würde die Taste wechseln.',
        other: '# Tastenkürzel würden die Taste wechseln.',
      }),
    preferenceLost: lost,
    preferenceNoChange: (layout) => `${withLayout(layout)} würde kein Tastenkürzel die Taste wechseln.`,
    preferenceLayout: (layout) => `Tastaturlayout: ${layout || 'unbenannt'}`,
    preferenceLayoutLoading: 'Tastaturlayout wird gelesen …',
    preferenceLayoutStalled: 'Das Tastaturlayout konnte nicht gelesen werden: Die App hat noch nicht geantwortet.',
    preferenceLayoutMissing:
      'Das Tastaturlayout konnte nicht gelesen werden: Der zuständige Teil der App wurde nicht geladen.',
    preferenceLayoutEmpty: 'Das Tastaturlayout konnte nicht gelesen werden: Das System hat es nicht gemeldet.',
    preferenceLayoutNone: 'Das Tastaturlayout konnte nicht gelesen werden: Diese Seite hat keinen Zugriff darauf.',
    preferenceLayoutLearned:
      'Tastaturlayout: aus dem Browser gelesen. Zeichen mit Umschalt oder AltGr werden beim Tippen gelernt.',
    preferenceLayoutGuessed:
      'Tastaturlayout: wird beim Tippen gelernt. Eine Beschriftung kann falsch sein, bis Sie die Taste gedrückt haben.',
    preferenceLayoutFallback:
      'Die Tastenkürzel funktionieren weiterhin, ihre Beschriftung passt aber möglicherweise nicht zu Ihren Tasten.',
  },
  keyboard: {
    keyboardLabel: 'Tasten',
    keyboardModifiers: 'Zusatztasten',
    keyboardShape: 'Tastaturform',
    keyboardAnsi: 'ANSI',
    keyboardIso: 'ISO',
    keyboardJis: 'JIS',
    keyboardHint: 'Klicken Sie auf eine Taste, um ihre Befehle zu sehen oder ihr einen zu geben.',
    keyboardSystem: 'System',
    keyboardSystemUse: 'Vom System verwendet',
    keyboardEditingUse: 'Vom System zum Bearbeiten von Text verwendet',
    keyboardAssign: (keys) => `Befehl für ${keys} wählen`,
    keyboardFindCommand: 'Befehle suchen',
    keyboardNoLayout: 'Ihr Layout ist nicht bekannt, daher sehen Sie eine US-Tastatur.',
    keyboardFree: 'Frei',
    keyboardTaken: 'Belegt',
    keyboardSequence: 'Tastenfolge',
    keyboardMenu: 'Menü',
    keyboardConflict: 'Konflikt',
    keyboardSequenceUse: (title, keys) => `${title} (${keys})`,
    keyboardMenuUse: (title) => `${title} (Menü)`,
    keyboardUses: (uses, more) => (more ? `${uses.join(', ')} und ${moreOf(more)}` : uses.join(', ')),
    keyboardConflictOf: (uses) => `Konflikt: ${uses}`,
    keyboardKey: (keys, uses) => `${keys}: ${uses}`,
    keyboardWithCap: (keys, cap) => `${keys}, ${cap}`,
    keyboardShortCap: (name) => SHORT_CAPS[name],
  },
  diagnosis: {
    diagnosisStart: 'Tastenkürzel testen',
    diagnosisListening: 'Drücken Sie die Tasten …',
    diagnosisHint: 'Zeigt, was ein Tastendruck bewirken würde und warum. Es wird nichts ausgeführt.',
    diagnosisListeningHint:
      'Esc oder Tab beendet. Erscheint nichts, hat das System oder eine andere App die Tasten abgefangen.',
    diagnosisPressed: 'Gedrückt',
    diagnosisEvent: 'Ereignis',
    diagnosisEventText: (key, code) => `key „${key}“, code „${code}“`,
    diagnosisTried: 'Geprüft',
    diagnosisUnbound: 'Kein Befehl',
    diagnosisMore: (count) => `und ${moreOf(count)}`,
    diagnosisEditorHint: 'Um eine Taste in einem Editor zu testen, klicken Sie zuerst in den Editor.',
    diagnosisCopy: 'Diagnosedaten kopieren',
    diagnosisCopyHint: 'Ihr Layout, geänderte Tastenkürzel und der letzte Test, für einen Fehlerbericht.',
    diagnosisCopied: 'Diagnosedaten kopiert.',
    diagnosisCopyRefused: 'Kein Zugriff auf die Zwischenablage. Kopieren Sie stattdessen den Text unten.',
    diagnosisReport: 'Diagnosedaten',
    diagnosisClear: 'Wenn es irgendwo nichts bewirkt, gibt es dort für den Befehl nichts zu tun.',
    diagnosisDetails: 'Technische Details',
  },
  transfer: {
    transferExport: 'Exportieren',
    transferExportLabel: 'Tastenkürzel exportieren',
    transferImport: 'Importieren',
    transferImportLabel: 'Tastenkürzel importieren',
    transferFileName: 'tastenkuerzel.json',
    transferTitle: 'Tastenkürzel importieren',
    transferFailedTitle: 'Diese Datei kann nicht importiert werden',
    transferUntouched: 'Ihre Tastenkürzel sind unverändert.',
    transferSummary: (read, total) =>
      `${grammar.number(read)} von ${grammar.plural(total, { one: '# Eintrag', other: '# Einträgen' })} verwendbar.`,
    transferReplaces: 'Die Datei ersetzt Ihre eigenen Änderungen.',
    transferFromVscode: 'Die Tasten aus VS Code kommen zu den Standardkürzeln hinzu.',
    transferNoChanges: 'Nichts in dieser Datei würde Ihre Tastenkürzel ändern.',
    transferChanges: (count) => grammar.plural(count, { one: '# Befehl ändert sich', other: '# Befehle ändern sich' }),
    transferCommand: 'Befehl',
    transferBefore: 'Jetzt',
    transferAfter: 'Nach dem Import',
    transferNoKeys: 'Keines',
    transferNotInstalled: 'Derzeit nicht in dieser App; wird für später aufbewahrt',
    transferPreference: (on) =>
      on
        ? 'Tastenkürzel folgen künftig dem Zeichen einer Taste.'
        : 'Tastenkürzel folgen künftig der Position einer Taste.',
    transferWarnings: (count) =>
      grammar.plural(count, {
        one: '# Tastenkürzel müsste geprüft werden',
        other: '# Tastenkürzel müssten geprüft werden',
      }),
    transferNotes: (count) =>
      grammar.plural(count, {
        one: '# Hinweis zu importierten Einträgen',
        other: '# Hinweise zu importierten Einträgen',
      }),
    transferSkipped: (count) =>
      grammar.plural(count, { one: '# Eintrag wird übersprungen', other: '# Einträge werden übersprungen' }),
    transferLine: (line) => `Zeile ${line}`,
    transferShowMore: (left) => `Mehr anzeigen (noch ${grammar.number(left)})`,
    transferShowAll: 'Alle werden angezeigt',
    transferDetails: 'Was der Import bewirken würde',
    transferConfirm: 'Importieren',
    transferCancel: 'Abbrechen',
    transferClose: 'Schließen',
    transferChooseAnother: 'Andere Datei wählen',
    transferDone: (file) => `Tastenkürzel aus ${file} importiert.`,
    transferEmpty: 'Die Datei ist leer.',
    transferNoEntries: 'Die Datei enthält keine Tastenkürzel.',
    transferTooLarge: (limit) =>
      `Die Datei ist größer als ${limit} und damit viel zu groß für eine Liste von Tastenkürzeln.`,
    transferWrongKind:
      'Das ist keine Datei mit Tastenkürzeln. Wählen Sie eine hier exportierte Datei oder die keybindings.json von VS Code.',
    transferNewer: (version) =>
      `Die Datei stammt aus einer neueren App (Format ${version}). Aktualisieren Sie diese App, und importieren Sie die Datei dann erneut.`,
    transferNoVscode: 'Diese App importiert keine Tastenkürzel aus VS Code. Wählen Sie eine hier exportierte Datei.',
    transferSyntax: (line, column, cause) => `Zeile ${line}, Spalte ${column}: ${cause}`,
    transferUnreadable: (cause) => `Die Datei konnte nicht gelesen werden. ${cause}`,
    transferSkipUnknown: 'Diese App hat keinen passenden Befehl.',
    transferSkipMalformed: 'Ein Eintrag braucht "key" und "command", beide in Anführungszeichen.',
    transferSkipBadKey: 'Die Taste ist nicht lesbar.',
    transferSkipBadPreference: 'Der Wert muss true oder false sein, ohne Anführungszeichen.',
    transferSkipRepeated: 'Ein späterer Eintrag ersetzt diesen.',
    transferSkipPlatform: 'Der Eintrag ist für ein anderes Betriebssystem bestimmt.',
    transferSkipNothingToRemove: 'Der Eintrag entfernt eine Taste, die hier nicht so belegt ist.',
    transferSkipTooMany: 'Der Befehl kann keine weiteren Tasten haben, oder seine ID ist zu lang.',
    transferNoteOem: 'Diese Taste liegt je nach Tastatur woanders. Sie wird wie auf einer US-Tastatur gelesen.',
    transferNoteCmd: 'Cmd wird als Windows- oder Super-Taste gelesen.',
    transferNotePartly: 'Eine der Tasten ist nicht lesbar und wird ausgelassen.',
    transferNoteEncoding:
      'Die Datei hat ein altes Textformat, daher wird diese Taste vielleicht falsch gelesen. Prüfen Sie sie.',
    transferPreset: (title) => `Die Vorlage ist künftig „${title}“.`,
    transferNoPreset: 'Künftig wird keine Vorlage verwendet.',
    transferWhen: (condition) => `Bedingung: ${condition}`,
    transferArgs: (args) => `Mit ${args}`,
    transferPlatforms: (names) => `Nur unter ${grammar.list(names)}`,
    transferGlobal: 'Auch in anderen Apps',
    transferTooMany: (limit) => `Sie hätten mehr als ${grammar.number(limit)} eigene Belegungen.`,
    transferSkipBadWhen: 'Die Bedingung ist nicht lesbar.',
    transferSkipBadBinding: 'Die Belegung ist nicht lesbar.',
    transferSkipBadList: 'Der Wert muss eine Liste von Belegungen sein.',
    transferSkipBadPreset: 'Der Wert muss der Name einer Vorlage in Anführungszeichen sein.',
    transferSkipOldId: 'Der Befehl wurde umbenannt. Es gilt sein Eintrag unter einer anderen ID.',
    transferSkipStorage: 'Diese App speichert nur einfache Tasten: keine Bedingungen, Argumente oder Vorlagen.',
    transferSkipOtherWhen:
      'Der Eintrag entfernt eine Taste nur für eine Situation, auf die sie hier nicht beschränkt ist.',
    transferSkipFixed: 'Der Befehl würde eine andere Taste verlieren, die nur die App festlegen kann.',
    transferSkipTooLong: 'Die Bedingungen dieser Taste würden zu lang.',
    transferNoteName:
      'Mit einem Teil der Bedingung kann diese App nichts anfangen. Der Eintrag wirkt daher vielleicht anders als in VS Code.',
    transferNotePreset:
      'Diese App hat die Vorlage nicht. Die Auswahl bleibt gespeichert, und es gelten die Standardwerte.',
    transferNoteNever: 'Der Eintrag ist nie aktiv: Er wartet auf eine Situation, die es in dieser App nicht gibt.',
    transferNeverActive: (count) => `Importiert, aber in dieser App nie aktiv: ${grammar.number(count)}.`,
    transferNever: 'Nie aktiv',
    transferTooManyEntries: (limit) => `Die Datei hat mehr als ${grammar.number(limit)} Einträge.`,
  },
  palette: {
    recent: 'Zuletzt verwendet',
    commands: 'Befehle',
    useValue: (value) => `„${value}“ verwenden`,
    commandTitle: 'Alle Befehle anzeigen',
    commandCategory: 'Hilfe',
    title: 'Befehlspalette',
    placeholder: 'Befehl eingeben …',
    pagePlaceholder: 'Suchen …',
    results: 'Ergebnisse',
    resultCount: (count) => grammar.plural(count, { one: '# Ergebnis', other: '# Ergebnisse' }),
    loading: 'Suche läuft …',
    empty: 'Hier gibt es nichts auszuwählen.',
    noMatches: (query) => `Keine Treffer für „${query}“.`,
    sourceFailed: (source, message) =>
      source
        ? `„${source}“ konnte nicht geladen werden. ${message}`
        : `Einige Ergebnisse konnten nicht geladen werden. ${message}`,
    saveFailed: (cause) => `Das Tastenkürzel konnte nicht gespeichert werden. ${cause}`,
    choose: 'Auswählen',
    enter: 'Öffnen',
    confirm: 'Bestätigen',
    back: 'Zurück',
    close: 'Schließen',
    changeShortcut: 'Kürzel ändern',
    addShortcut: 'Kürzel hinzufügen',
  },
  cheatsheet: {
    title: 'Tastenkürzel',
    commandTitle: 'Tastenkürzel anzeigen',
    commandCategory: 'Hilfe',
    search: 'Tastenkürzel suchen',
    print: 'Drucken',
    close: 'Schließen',
    showMore: 'Mehr anzeigen',
    otherCategory: 'Sonstige',
    or: 'oder',
    empty: 'Hier wirken keine Tastenkürzel.',
    noMatches: (query) => `Keine Tastenkürzel passen zu „${query}“.`,
    matches: (count) => `${grammar.number(count)} Tastenkürzel`,
  },
  hints: {
    commandTitle: 'Zu einem Bedienelement springen',
    commandCategory: 'Navigation',
    shown: (count) =>
      grammar.plural(count, {
        one: '# Bedienelement markiert. Tippen Sie seine Buchstaben, oder drücken Sie Escape.',
        other: '# Bedienelemente markiert. Tippen Sie die Buchstaben einer Markierung, oder drücken Sie Escape.',
      }),
    empty: 'Hier gibt es keine Bedienelemente. Drücken Sie Escape.',
  },
  sequence: {
    heading: (steps) => `${steps}, dann`,
    more: (count) => `und ${moreOf(count)}`,
    refused: (reason) => `Dieser Befehl wurde nicht ausgeführt: ${reason}.`,
  },
  layoutOffer: {
    question: 'Sollen Tastenkürzel den Buchstaben folgen, die Sie tippen?',
    exampleByPosition: (layout, title, now, then) =>
      `${withLayout(layout)} liegt „${title}“ auf ${now} und behält so die US-Position. Sonst wäre es ${then}.`,
    exampleByLetter: (layout, title, now, then) =>
      `${withLayout(layout)} liegt „${title}“ auf ${now} und folgt so dem Buchstaben. Es würde auf ${then} liegen, wenn die US-Position gälte.`,
    lost,
    followLetters: 'Buchstaben folgen',
    usePositions: 'US-Positionen verwenden',
    saveFailed: (cause) => `Ihre Antwort konnte nicht gespeichert werden. ${cause}`,
  },
};
