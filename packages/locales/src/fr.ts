import { grammarOf } from '../../core/src/internal.ts';
import type { Translation } from './locale.ts';

const grammar = /* @__PURE__ */ grammarOf('fr');

/** Names the first three commands, and counts the rest. */
function listOf(titles: readonly string[]): string {
  const named = titles.slice(0, 3).map((title) => `« ${title} »`);
  return grammar.list(titles.length > 3 ? [...named, othersOf(titles.length - 3)] : named);
}

function othersOf(count: number): string {
  return grammar.plural(count, { one: '# autre', many: '# d’autres', other: '# autres' });
}

/** What a change was of. */
function subjectOf({ title, others, field }: Parameters<Translation['storage']['not-undone']>[0]): string {
  if (title !== undefined) return others ? `« ${title} » et ${othersOf(others)}` : `« ${title} »`;
  return field === 'preset'
    ? 'le préréglage'
    : field === 'bindings'
      ? 'les raccourcis ajoutés'
      : 'la préférence de disposition';
}

const FIELD_ACTIONS = {
  cut: 'couper',
  copy: 'copier',
  paste: 'coller',
  'select-all': 'tout sélectionner',
  undo: 'annuler',
  redo: 'rétablir',
};

const SHORT_CAPS: Readonly<Record<string, string>> = {
  printscreen: 'Impr',
  insert: 'Inser',
  delete: 'Suppr',
  pageup: 'PgPr',
  pagedown: 'PgSv',
  capslock: 'VMaj',
  scrolllock: 'Défil',
  backspace: 'Retour',
};

const on = (layout: string): string => (layout ? `Avec la disposition ${layout}` : 'Avec votre disposition');
const which = (keys?: string): string => (keys ? ` : ${keys}` : '');

/** French. Model-translated, and not reviewed by a native speaker. */
export const fr: Translation = {
  tag: 'fr',
  keyCaps: {
    ctrl: 'Ctrl',
    shift: 'Maj',
    alt: 'Alt',
    altGr: 'AltGr',
    win: 'Win',
    super: 'Super',
    enter: 'Entrée',
    escape: 'Échap',
    tab: 'Tab',
    space: 'Espace',
    backspace: 'Retour arrière',
    delete: 'Suppr',
    insert: 'Inser',
    home: 'Début',
    end: 'Fin',
    pageup: 'Page préc.',
    pagedown: 'Page suiv.',
    mouseback: 'Souris Précédent',
    mouseforward: 'Souris Suivant',
    mousemiddle: 'Clic central',
    capslock: 'Verr. Maj',
    numlock: 'Verr. Num',
    scrolllock: 'Arrêt défil',
    numpadadd: 'Pavé num. plus',
    numpadsubtract: 'Pavé num. moins',
    numpadmultiply: 'Pavé num. multiplier',
    numpaddivide: 'Pavé num. diviser',
    numpaddecimal: 'Pavé num. décimale',
    numpadequal: 'Pavé num. égal',
    numpadenter: 'Pavé num. Entrée',
    numpadcomma: 'Pavé num. virgule',
    wheelup: 'Molette vers le haut',
    wheeldown: 'Molette vers le bas',
    browserback: 'Navigateur Précédent',
    browserforward: 'Navigateur Suivant',
    browserrefresh: 'Navigateur Actualiser',
    browserhome: 'Navigateur Accueil',
    browsersearch: 'Navigateur Rechercher',
    browserstop: 'Navigateur Arrêter',
    browserfavorites: 'Navigateur Favoris',
    audiovolumeup: 'Monter le volume',
    audiovolumedown: 'Baisser le volume',
    audiovolumemute: 'Couper le son',
    mediaplaypause: 'Lecture/Pause',
    mediastop: 'Arrêter la lecture',
    mediatracknext: 'Piste suivante',
    mediatrackprevious: 'Piste précédente',
    pause: 'Pause',
    printscreen: 'Impr. écran',
    contextmenu: 'Menu',
    copy: 'Copier',
    cut: 'Couper',
    paste: 'Coller',
    undo: 'Annuler',
    redo: 'Rétablir',
    find: 'Rechercher',
    help: 'Aide',
    clear: 'Effacer',
  },
  spokenKeys: {
    ctrl: 'Contrôle',
    shift: 'Majuscule',
    alt: 'Alt',
    altGr: 'Alt Graphique',
    win: 'Windows',
    super: 'Super',
    option: 'Option',
    command: 'Commande',
    enter: 'Entrée',
    escape: 'Échappement',
    tab: 'Tabulation',
    space: 'Espace',
    backspace: 'Retour arrière',
    delete: 'Supprimer',
    insert: 'Insertion',
    home: 'Début',
    end: 'Fin',
    pageup: 'Page précédente',
    pagedown: 'Page suivante',
    up: 'Flèche haut',
    down: 'Flèche bas',
    left: 'Flèche gauche',
    right: 'Flèche droite',
    mouseback: 'Bouton Précédent de la souris',
    mouseforward: 'Bouton Suivant de la souris',
    mousemiddle: 'Bouton central de la souris',
    capslock: 'Verrouillage des majuscules',
    numlock: 'Verrouillage numérique',
    scrolllock: 'Arrêt du défilement',
    printscreen: 'Impression écran',
    numpadadd: 'Plus du pavé numérique',
    numpadsubtract: 'Moins du pavé numérique',
    numpadmultiply: 'Multiplier du pavé numérique',
    numpaddivide: 'Diviser du pavé numérique',
    numpaddecimal: 'Décimale du pavé numérique',
    numpadequal: 'Égal du pavé numérique',
    numpadenter: 'Entrée du pavé numérique',
    numpadcomma: 'Virgule du pavé numérique',
  },
  spokenSigns: {
    '`': 'Accent grave',
    '~': 'Tilde',
    '´': 'Accent aigu',
    '¨': 'Tréma',
    '!': 'Point d’exclamation',
    '@': 'Arobase',
    '#': 'Dièse',
    $: 'Dollar',
    '%': 'Pour cent',
    '^': 'Accent circonflexe',
    '&': 'Esperluette',
    '*': 'Astérisque',
    '(': 'Parenthèse ouvrante',
    ')': 'Parenthèse fermante',
    '-': 'Moins',
    _: 'Tiret bas',
    '=': 'Égal',
    '+': 'Plus',
    '[': 'Crochet ouvrant',
    ']': 'Crochet fermant',
    '{': 'Accolade ouvrante',
    '}': 'Accolade fermante',
    '\\': 'Barre oblique inverse',
    '|': 'Barre verticale',
    ';': 'Point-virgule',
    ':': 'Deux-points',
    "'": 'Apostrophe',
    '"': 'Guillemet',
    ',': 'Virgule',
    '.': 'Point',
    '<': 'Inférieur à',
    '>': 'Supérieur à',
    '/': 'Barre oblique',
    '?': 'Point d’interrogation',
  },
  keyPhrases: {
    left: (modifier) => `${modifier} gauche`,
    right: (modifier) => `${modifier} droite`,
    numpad: (digit) => `Pavé numérique ${digit}`,
    twice: (modifier) => `${modifier} deux fois`,
    sequence: (steps) => steps.join(', puis '),
  },
  bindings: {
    taken: ({ label, title }) => `${label} exécute « ${title} » à la place.`,
    'taken-when': ({ label, title, when }) => `${label} exécute « ${title} » à la place dans ce cas : ${when}.`,
    'taken-within': ({ label, title }) =>
      `${label} exécute « ${title} » à la place quand vous êtes dans sa partie de la fenêtre.`,
    'not-global': () => 'Cette commande ne peut pas être globale : la touche ne fonctionne que dans l’application.',
    relocated: ({ from }) => `${from} ne fonctionne pas avec cette disposition : le raccourci a été déplacé.`,
    'no-key': ({ character }) => `Aucune touche ne produit ${character} avec cette disposition.`,
    'needs-altgr': ({ character }) =>
      `${character} nécessite AltGr avec cette disposition, et Windows ne peut pas combiner AltGr avec Ctrl ou Alt.`,
    'altgr-types': ({ character }) =>
      `Windows traite Ctrl+Alt comme AltGr, qui produit ${character} avec cette touche.`,
    'altgr-accent': () => 'Windows traite Ctrl+Alt comme AltGr, qui produit un accent avec cette touche.',
  },
  keptKeys: {
    'field-move': ({ label }) =>
      `Dans un champ de texte, ${label} sert plutôt à déplacer le curseur ou à sélectionner.`,
    'field-delete': ({ label }) => `Dans un champ de texte, ${label} sert plutôt à supprimer du texte.`,
    'field-action': ({ label, action }) => `Dans un champ de texte, ${label} sert plutôt à ${FIELD_ACTIONS[action]}.`,
    control: () => 'Quand vous êtes sur un bouton ou un élément semblable, il garde cette touche s’il l’utilise.',
    'under-pointer': () => 'Sous le pointeur, un lien garde le bouton central et une liste garde la molette.',
    dialog: () => 'Une boîte de dialogue ouverte garde cette touche.',
    embedded: ({ label }) => `${label} ne fonctionne pas quand vous êtes dans une page intégrée.`,
    'embedded-pointer': ({ label }) => `${label} ne fonctionne pas au-dessus d’une page intégrée.`,
    'embedded-first': ({ label }) =>
      `Quand vous êtes dans une page intégrée, elle reçoit ${label} en premier et peut garder la frappe.`,
    'other-window': () => 'Cette commande appartient à une autre fenêtre. Utilisez le raccourci dans cette fenêtre-là.',
  },
  conditions: {
    not: (title) => `« ${title} » ne s’applique pas`,
    is: (name, value) => `${name} est ${value}`,
    isNot: (name, value) => `${name} n’est pas ${value}`,
    compare: (name, operator, limit) =>
      `${name} vaut ${{ '<': 'moins de', '<=': 'au plus', '>': 'plus de', '>=': 'au moins' }[operator]} ${limit}`,
    match: (name, pattern) => `${name} correspond à ${pattern}`,
    in: (name, collection) => `${name} figure dans ${collection}`,
    and: (parts) => parts.join(' et '),
    or: (parts) => parts.join(' ou '),
    quoted: (words) => `« ${words} »`,
    holds: (name) => `${name} s’applique`,
    fails: (name) => `${name} ne s’applique pas`,
    system: () => 'le système',
    noMatch: (name, pattern) => `${name} ne correspond pas à ${pattern}`,
    notIn: (name, collection) => `${name} ne figure pas dans ${collection}`,
  },
  globals: {
    sequence: () => 'Un raccourci global se fait en un seul appui, pas en une séquence.',
    'modifier-alone': () => 'Un raccourci global nécessite une autre touche en plus d’une touche comme Maj.',
    pointer: () => 'Un bouton de la souris ou la molette ne peut pas servir de raccourci global.',
    'no-layout': ({ label }) => `La disposition du clavier est inconnue : ${label} est donc introuvable.`,
    altgr: () => 'Un raccourci global ne peut pas utiliser AltGr.',
    'maybe-altgr': ({ label }) =>
      `${label} produit peut-être un caractère avec cette disposition, comme AltGr, et les autres applications en seraient privées. Appuyez une fois dessus dans cette application pour le savoir, ou maintenez d’autres touches.`,
    'needed-elsewhere': ({ label, isMac }) =>
      `${label} ne fonctionnerait plus dans aucune autre application. Ajoutez ${isMac ? '⌘ ou ⌃' : 'Ctrl ou Alt'}.`,
    'no-name': ({ label }) =>
      `Le système ne peut pas faire de ${label} un raccourci global. Choisissez une autre touche.`,
    'no-name-here': ({ label }) =>
      `Le système ne peut pas faire de ${label} un raccourci global avec cette disposition. Choisissez une autre touche.`,
    'no-portal-id': ({ label }) =>
      `Cette application ne peut pas faire de ${label} un raccourci global sur ce bureau (Wayland). Choisissez une lettre ou un chiffre.`,
    'no-latin': ({ label }) =>
      `Le système a besoin d’une disposition à lettres latines pour faire de ${label} un raccourci global. Ajoutez-en une, ou choisissez un chiffre ou une touche de fonction.`,
    refused: ({ label, error }) => `Le système a refusé ${label} : ${error}`,
    'other-app': ({ label }) => `Une autre application ou le système utilise ${label}.`,
    'this-app': ({ label }) => `Cette application utilise ${label} pour autre chose.`,
    suspended: () => 'Cette application a suspendu ses raccourcis globaux.',
    'us-guess': () =>
      'La disposition du clavier est inconnue : la touche n’est correcte qu’avec une disposition américaine.',
    'partial-layout': () =>
      'La disposition du clavier n’est connue qu’en partie : le système risque d’utiliser une autre touche.',
    'other-layout': ({ layout }) =>
      `Le système risque d’utiliser plutôt la touche qui porte cette lettre dans la disposition « ${layout} ».`,
    'media-access': () =>
      'macOS ne transmet les touches multimédias qu’aux applications disposant de l’autorisation Accessibilité.',
    wayland: () => 'Ce bureau (Wayland) peut accepter un raccourci global sans jamais le transmettre.',
    'no-portal': () =>
      'Les raccourcis globaux sont désactivés dans cette application sur ce bureau (Wayland). Ouvrez une session X11, ou utilisez une version de l’application avec Electron 43.2 ou plus récent.',
    'portal-unheard': ({ label }) =>
      `Le bureau n’a pas encore transmis ${label}. Si ce raccourci reste sans effet dans les autres applications, vérifiez les réglages des raccourcis du bureau.`,
    'portal-late': ({ label }) =>
      `Il se peut que ${label} ne fonctionne dans les autres applications qu’après le redémarrage de celle-ci.`,
    'portal-former': ({ label }) =>
      `Il se peut que la nouvelle touche ne fonctionne dans les autres applications qu’après le redémarrage de celle-ci. D’ici là, utilisez-y ${label}.`,
  },
  syntax: {
    located: ({ heading, text, id, fix, position }) =>
      `${heading} dans « ${text} »${id === undefined ? '' : ` (commande « ${id} »)`}. ${fix} (position ${position})`,
    'keys-not-text': () => 'Touches qui ne sont pas du texte',
    'too-long': () => 'Texte trop long',
    altgr: () => 'AltGr ne peut pas servir de modificateur',
    'unknown-modifier': ({ word }) => `Modificateur « ${word} » inconnu`,
    'missing-key': () => 'Touche manquante',
    'repeated-modifier': ({ word }) => `Modificateur « ${word} » répété`,
    'missing-key-after': ({ word }) => `Touche manquante après « ${word} »`,
    'unknown-key': ({ word }) => `Touche « ${word} » inconnue`,
    'too-many-steps': () => 'Trop d’étapes',
    'no-key': () => 'Aucune touche',
    'condition-not-text': () => 'Condition qui n’est pas du texte',
    unexpected: ({ word }) => `« ${word} » inattendu`,
    'unexpected-end': () => 'Fin inattendue',
    'bad-pattern': () => 'Motif inutilisable',
    'too-deep': () => 'Trop de niveaux d’imbrication',
    'did-you-mean': ({ word }) => `Vouliez-vous dire « ${word} » ?`,
    'write-keys': () => 'Écrivez un texte tel que "mod+s", ou null.',
    'binding-length': ({ most }) => `Un raccourci compte au plus ${grammar.number(most)} caractères.`,
    'full-length': ({ most }) =>
      `Avec ses modificateurs et ses touches en toutes lettres, un raccourci compte au plus ${grammar.number(most)} caractères.`,
    'write-character': () =>
      'Écrivez le caractère produit, par exemple "€" pour AltGr+E, ou utilisez "ctrl+alt" ou "alt".',
    'use-modifier': () => 'Utilisez mod, ctrl, meta, alt ou shift, ou une espace entre les étapes.',
    'name-key': () => 'Indiquez une touche après le "+". La touche plus elle-même s’écrit "plus".',
    'double-tap': ({ keys }) => `Un double appui s’écrit "${keys}".`,
    'join-keys': ({ keys }) => `Reliez-les par "+", comme dans "${keys}".`,
    'one-side': () => 'Une touche comme Maj gauche forme un raccourci à elle seule et ne peut pas être une étape.',
    'use-key': () => 'Utilisez un seul caractère, un nom tel que "enter" ou une position telle que "[KeyW]".',
    'most-steps': ({ most }) => `Une séquence compte au plus ${grammar.number(most)} étapes.`,
    'name-one': () => 'Indiquez-en une, par exemple "space", ou utilisez null pour aucune.',
    'write-condition': () => 'Écrivez un texte tel que "a && !b".',
    'condition-length': ({ most }) => `Une condition compte au plus ${grammar.number(most)} caractères.`,
    'close-quote': () => 'Fermez les guillemets.',
    'most-levels': ({ most }) => `Utilisez au plus ${grammar.number(most)} niveaux.`,
    'expect-word': ({ word }) => `"${word}" est attendu.`,
    'expect-name': () => 'Un nom, "!" ou "(" est attendu.',
    'expect-operator': () => '"&&" ou "||" est attendu.',
    'expect-value': () => 'Une valeur est attendue.',
    'expect-number': () => 'Un nombre est attendu.',
    'expect-list': () => 'Le nom d’une liste est attendu.',
    'expect-pattern': () => 'Un motif tel que /^draft/i est attendu.',
    'pattern-length': ({ most }) => `Un motif compte au plus ${grammar.number(most)} caractères.`,
    'pattern-slashes': () => 'Écrivez-le entre barres obliques, comme dans /^draft/i. Ses options sont i, m, s et u.',
    'pattern-invalid': () => 'Ce n’est pas une expression régulière valide.',
    'pattern-unsupported': ({ word }) =>
      `Évitez "${word}" : les références arrière et les options intégrées ne sont pas prises en charge.`,
    'pattern-size': ({ most }) =>
      `Une fois ses répétitions développées, un motif compte au plus ${grammar.number(most)} éléments.`,
  },
  json: {
    InvalidSymbol: () =>
      'Une partie du texte est illisible. Les noms et les touches doivent être entre guillemets doubles droits.',
    PropertyNameExpected: () => 'Il manque un nom entre guillemets doubles.',
    ValueExpected: () => 'Il manque une valeur.',
    ColonExpected: () => 'Il manque un deux-points après un nom.',
    CommaExpected: () => 'Il manque une virgule.',
    CloseBraceExpected: () => 'Il manque une accolade fermante "}".',
    CloseBracketExpected: () => 'Il manque un crochet fermant "]".',
    EndOfFileExpected: () => 'Il y a du texte après la fin des paramètres.',
    UnexpectedEndOfComment: () => 'Un commentaire n’est pas fermé par "*/".',
    UnexpectedEndOfString: () => 'Il manque un guillemet double fermant.',
    InvalidEscapeCharacter: () => 'Une barre oblique inverse doit être doublée, comme dans "mod+\\\\".',
    InvalidUnicode: () => '"\\u" doit être suivi de quatre chiffres hexadécimaux.',
    InvalidCharacter: () => 'Il y a une tabulation ou un autre caractère de contrôle entre guillemets.',
    'bad-value': () => 'Une valeur est illisible.',
    'unseen-space': () => 'Il y a une espace insécable ou invisible. Remplacez-la par une espace ordinaire.',
    'too-many': ({ most }) => `Il y a plus de ${grammar.number(most)} valeurs.`,
    'too-deep': ({ most }) => `Des valeurs sont imbriquées sur plus de ${grammar.number(most)} niveaux.`,
  },
  file: {
    unread: ({ name, cause, hasLastGood, isReplaceable }) =>
      `Impossible de lire ${name}. ${cause} ${hasLastGood ? 'Les derniers paramètres valides sont utilisés.' : 'Les raccourcis par défaut sont utilisés.'}${isReplaceable ? ' Modifier un raccourci ici remplace le fichier et en conserve une copie.' : ''}`,
    unwritten: ({ name, cause }) => `Impossible d’écrire ${name}. ${cause}`,
    closed: ({ name }) => `${name} est fermé.`,
    foreign: ({ name }) => `${name} est dans un autre format : il reste intact et ses raccourcis ne sont pas utilisés.`,
    unmigrated: ({ cause }) => `Impossible de reprendre les anciens raccourcis. ${cause}`,
    'no-answer': ({ seconds }) =>
      grammar.plural(seconds, {
        one: 'L’application n’a pas répondu en # seconde.',
        many: 'L’application n’a pas répondu en # de secondes.',
        other: 'L’application n’a pas répondu en # secondes.',
      }),
    'repeated-command': ({ id }) =>
      `La commande « ${id} » figure de nouveau plus bas, et c’est la dernière entrée qui s’applique.`,
    'repeated-bindings': () => '"bindings" figure de nouveau plus bas, et seule la dernière liste s’applique.',
    'repeated-removed': () => '"removed" figure de nouveau plus bas, et seule la dernière liste s’applique.',
    'more-skipped': ({ count }) =>
      grammar.plural(count, {
        one: '# entrée de plus a été ignorée.',
        many: '# d’entrées de plus ont été ignorées.',
        other: '# entrées de plus ont été ignorées.',
      }),
    'not-a-file': () => 'Un dossier ou un fichier spécial porte ce nom.',
    'too-large': ({ megabytes }) => `Le fichier dépasse ${grammar.number(megabytes)} Mo.`,
    'would-be-too-large': ({ megabytes }) => `Le fichier dépasserait ${grammar.number(megabytes)} Mo.`,
    'now-foreign': () => 'Le fichier a été enregistré dans un autre format.',
    'read-only': () => 'Le fichier est en lecture seule.',
    'held-open': () => 'Il est peut-être ouvert dans un autre programme. Fermez-le dans ce programme, puis réessayez.',
    'disk-full': () => 'Le disque est plein.',
    quota: () => 'Le quota de disque est épuisé.',
    'size-refused': () => 'Le système n’autorise pas un fichier de cette taille.',
    'disk-read-only': () => 'Le disque est en lecture seule.',
    denied: () => 'L’application n’a pas les droits d’accès au fichier ou à son dossier.',
    busy: () => 'Un autre programme utilise le fichier.',
    'link-loop': () => 'Le fichier est un lien qui renvoie à lui-même.',
    'no-folder': () => 'Son dossier n’existe pas et n’a pas pu être créé.',
    'not-a-folder': () => 'Un fichier occupe la place de son dossier.',
    system: ({ error }) => `Le système a signalé l’erreur ${error}.`,
  },
  storage: {
    unread: ({ cause }) => `Impossible de lire les raccourcis enregistrés. ${cause}`,
    'no-answer': () => 'Faute de réponse, les raccourcis par défaut s’appliquent pour le moment.',
    'not-json': () => 'Le texte enregistré est endommagé.',
    'old-not-json': ({ key }) => `Le texte enregistré sous "${key}" est endommagé.`,
    'unknown-preset': ({ preset }) =>
      `Cette application n’a pas de préréglage « ${preset} » : ses propres raccourcis par défaut s’appliquent.`,
    'cannot-hold': ({ field }) =>
      `Cette application ne peut pas enregistrer ce type de modification. (Son stockage a besoin de saveAll pour "${field}".)`,
    'not-saved': ({ cause }) => `La modification n’a pas été enregistrée. ${cause}`,
    'earlier-not-saved': (change) =>
      `Une modification antérieure concernant ${subjectOf(change)} n’a pas été enregistrée. ${change.cause}`,
    'not-undone': (change) =>
      `L’annulation n’a pas modifié ${subjectOf(change)}, en raison d’une modification plus récente dans une autre fenêtre ou dans le fichier.`,
  },
  bridge: {
    'not-set-up': () =>
      'Les raccourcis ne sont pas configurés dans le processus principal. Appelez-y setupShortcuts({ commands }) de "keywright/main".',
    'no-preload': () =>
      'Le script de préchargement manque à cette page, donc les modifications faites ici n’atteignent pas le reste de l’application. Appelez exposeShortcuts() dans son script de préchargement, ou registerPreload() pour sa session.',
    lost: () => 'La demande n’a pas atteint le reste de l’application.',
  },
  traceMeanings: {
    code: () => 'la touche physique',
    named: () => 'le nom de la touche',
    position: () => 'cette touche sur un clavier américain',
    typed: () => 'ce que produit la touche',
    'missing-letter': () => 'une lettre latine absente de la disposition, sur sa touche américaine',
    'digit-row': () => 'le chiffre de cette touche',
    altgr: () => 'ce que produit la touche avec AltGr ou Option',
    'stand-in': () => 'le symbole américain d’une touche qui ne produit pas d’ASCII',
  },
  traceOutcomes: {
    embedded: () => 'la page intégrée garde la touche',
    runs: () => 'la commande s’exécute',
    waits: () => 'la commande attend la touche suivante',
    outranked: ({ title }) => `« ${title} » a la priorité`,
    undecided: () => 'tout dépend de la suite',
    taken: ({ element }) => `${element} a intercepté la touche`,
    'no-repeat': () => 'la commande ne se répète pas quand la touche est maintenue',
    menu: () => 'c’est au menu natif d’exécuter la commande',
    'layer-blocked': ({ title }) =>
      title
        ? `la commande ne fonctionne pas tant que « ${title} » est à l’écran`
        : 'la commande ne fonctionne pas tant qu’une autre partie de l’application est ouverte',
    'layer-closed': ({ title }) =>
      title
        ? `la commande ne fonctionne que lorsque « ${title} » est à l’écran`
        : 'la commande ne fonctionne que dans une partie de l’application qui n’est pas ouverte',
    condition: ({ when }) => `la commande exige cette condition : ${when}`,
    'no-handler': () => 'rien ne traite la commande pour le moment',
    disabled: () => 'la commande est désactivée',
    'focus-elsewhere': () => 'le focus est hors de la partie de la page qui traite la commande',
    'text-field': () => 'la touche reste dans le champ de texte',
    popover: () => 'une fenêtre contextuelle ouverte se ferme d’abord',
    'field-action': ({ action }) => `le champ de texte garde la touche pour ${FIELD_ACTIONS[action]}`,
    control: () => 'le contrôle qui a le focus utilise la touche',
    dialog: () => 'une boîte de dialogue modale est ouverte et garde la touche',
  },
  traceSummaries: {
    cancels: () => 'Cette frappe met seulement fin à la séquence en attente.',
    dropped: () => 'L’application ignore cet événement.',
    'not-keydown': () => 'Seul un événement keydown lance une commande.',
    'no-key': () => 'L’événement n’a ni touche ni code.',
    'input-method': () => 'Cet appui relève d’une méthode de saisie.',
    prevented: () => 'Cet appui a déjà été traité ailleurs.',
    'not-ready': () => 'Les raccourcis enregistrés ne sont pas encore chargés.',
    paused: () => 'Les raccourcis sont en pause.',
    modifier: () => 'Un modificateur attend une autre touche.',
    unbound: () => 'Aucune commande n’est associée à cet appui.',
    won: ({ title, keys, why, outcome }) => `« ${title} » a le raccourci ${keys} (${why}), et ${outcome}.`,
    lost: ({ title, keys, why, outcome }) => `« ${title} » a le raccourci ${keys} (${why}), mais ${outcome}.`,
  },
  traceElements: {
    editor: ({ editor }) => `l’éditeur ${editor}`,
    named: ({ kind, name }) => `l’élément "${kind}" nommé « ${name} »`,
    unnamed: ({ kind }) => `l’élément "${kind}" qui a le focus`,
    page: () => 'un écouteur d’événements de la page',
  },
  traceTakers: {
    now: ({ element, title }) =>
      `« ${title} » ne s’exécute pas, car ${element} a intercepté la touche. L’application peut donner la priorité à la commande avec capture: true.`,
    earlier: ({ element, title }) =>
      `Précédemment, ${element} a intercepté cette touche, et la commande « ${title} » ne s’est pas exécutée. L’application peut lui donner la priorité avec capture: true.`,
  },
  entries: {
    'not-object': () => 'Les paramètres doivent ressembler à { "version": 1, "overrides": {} }.',
    version: ({ found, known }) =>
      `Les paramètres sont en version ${found}, et cette application lit la version ${known}.`,
    overrides: () => '"overrides" doit ressembler à { "tab.new": "mod+n" }.',
    preference: () => '"matchByTypedKey" doit valoir true ou false, sans guillemets.',
    preset: () => '"preset" doit être le nom d’un préréglage, entre guillemets.',
    bindings: () => '"bindings" doit être une liste telle que [{ "keys": "mod+9", "command": "tab.select" }].',
    removed: () => '"removed" doit être une liste telle que [{ "keys": "mod+9", "command": "tab.select" }].',
    'too-many-keys': ({ id, most }) => `La commande « ${id} » a plus de ${grammar.number(most)} raccourcis.`,
    'too-many-bindings': ({ most }) => `Il y a plus de ${grammar.number(most)} raccourcis. Les suivants sont ignorés.`,
    'entry-not-object': ({ id }) => `Un raccourci de « ${id} » doit ressembler à { "keys": "mod+1", "args": 0 }.`,
    'entry-field': ({ id, field, meant }) =>
      `Un raccourci de « ${id} » contient le champ "${field}". Vouliez-vous dire "${meant}" ?`,
    'entry-keys': ({ id }) => `Un raccourci de « ${id} » nécessite "keys", en un seul texte tel que "mod+1".`,
    'entry-platform': ({ id, found }) =>
      `Un raccourci de « ${id} » indique la plateforme ${found}. Utilisez mac, windows ou linux.`,
    'entry-global': ({ id }) => `Dans un raccourci de « ${id} », "global" doit valoir true ou false, sans guillemets.`,
    'entry-title': ({ id }) => `Dans un raccourci de « ${id} », "title" doit être du texte.`,
    'entry-command': () => 'Un raccourci nécessite "command", comme dans { "keys": "mod+9", "command": "tab.select" }.',
    'entry-args': ({ id, most, levels }) =>
      `Dans un raccourci de « ${id} », "args" doit être du JSON d’au plus ${grammar.number(most)} caractères et ${grammar.number(levels)} niveaux.`,
    'entry-title-length': ({ id, most }) =>
      `Dans un raccourci de « ${id} », "title" compte plus de ${grammar.number(most)} caractères.`,
    'entry-costly': ({ id, keys, when }) =>
      `Le raccourci « ${keys} » de « ${id} » a été ignoré, car sa condition est trop longue à vérifier : ${when}`,
    'edit-no-list': () => 'Dans le fichier, "bindings" n’est pas une liste. Corrigez ou supprimez d’abord ce champ.',
    'edit-no-removed-list': () =>
      'Dans le fichier, "removed" n’est pas une liste. Corrigez ou supprimez d’abord ce champ.',
    'edit-too-many': ({ most }) => `Il y aurait plus de ${grammar.number(most)} raccourcis.`,
  },
  settings: {
    search: 'Rechercher des raccourcis',
    searchPlaceholder: 'Rechercher par nom ou raccourci',
    searchByKeys: 'Rechercher en appuyant sur des touches',
    listening: 'Tapez un raccourci. Échap ou Tab pour arrêter.',
    clearPressedKeys: 'Effacer les touches saisies',
    filters: 'Filtre',
    filterName: (filter) =>
      ({
        all: 'Tout',
        changed: 'Modifiés',
        conflicts: 'Conflits',
        unbound: 'Sans raccourci',
        unreachable: 'Absents de ce clavier',
      })[filter],
    found: (count) =>
      grammar.plural(count, {
        one: '# commande trouvée.',
        many: '# de commandes trouvées.',
        other: '# commandes trouvées.',
      }),
    nothingFound: 'Aucune commande ne correspond.',
    nothingOnKeys: 'Aucune commande n’utilise ces touches.',
    noCommands: 'Cette application n’a pas encore de commandes.',
    stillChecking: 'Vérification des raccourcis…',
    showAll: 'Afficher toutes les commandes',
    showMore: (remaining) => `Afficher plus (encore ${grammar.number(remaining)})`,
    uncategorized: 'Autres',
    changedTag: 'Modifié',
    globalTag: 'Tout le système',
    globalHint: 'Fonctionne aussi quand vous êtes dans une autre application',
    inLayer: (_, title) => (title ? `seulement dans « ${title} »` : 'seulement dans une partie de l’application'),
    whenTitled: (condition) => `condition : ${condition}`,
    withArgs: (args) => `avec ${args}`,
    titleWithArgs: (title, args) => `${title} avec ${args}`,
    localTag: 'Seulement dans cette application',
    noShortcut: 'Aucun raccourci',
    addFirst: 'Ajouter un raccourci',
    addShortcut: (title) => `Ajouter un raccourci pour ${title}`,
    changeShortcut: (title, keys) => `Modifier le raccourci pour ${title}${which(keys)}`,
    removeShortcut: (title, keys) => `Supprimer le raccourci pour ${title}${which(keys)}`,
    resetShortcut: (title) => `Réinitialiser le raccourci pour ${title}`,
    freeKeys: (label) => `Utiliser ${label}`,
    freeKeysFor: (label, title) => `Utiliser ${label} pour ${title}`,
    shortcutMoved: (title, label) => `« ${title} » utilise désormais ${label}.`,
    shortcutRemoved: (title, keys) => `Le raccourci ${keys} a été retiré de « ${title} ».`,
    shortcutReset: (title) => `« ${title} » a retrouvé son réglage par défaut.`,
    resetAll: 'Tout réinitialiser',
    resetAllQuestion: (count) =>
      grammar.plural(count, {
        one: 'Rétablir les raccourcis par défaut de # commande ?',
        other: 'Rétablir les raccourcis par défaut de # commandes ?',
      }),
    resetAllCancel: 'Annuler',
    moreActions: 'Plus d’actions',
    allReset: (count) =>
      grammar.plural(count, {
        one: '# commande réinitialisée.',
        many: '# de commandes réinitialisées.',
        other: '# commandes réinitialisées.',
      }),
    undo: 'Annuler',
    undoLast: 'Annuler la dernière modification',
    undone: 'La dernière modification a été annulée.',
    keyboardSection: 'Plan du clavier',
    diagnosisSection: 'Tester une touche',
    closeSection: (title) => `Fermer « ${title} »`,
    closeMessage: 'Fermer ce message',
    problemsHeading: 'Certains de vos raccourcis enregistrés sont inutilisables. Les autres fonctionnent toujours.',
    problemPlace: (line, column) => (column ? `Ligne ${line}, colonne ${column}` : `Ligne ${line}`),
    moreProblems: (count) =>
      grammar.plural(count, {
        one: 'Et # problème de plus.',
        many: 'Et # de problèmes de plus.',
        other: 'Et # problèmes de plus.',
      }),
    openFile: 'Ouvrir le fichier de réglages',
    openFileFailed: (cause) => `Impossible d’ouvrir le fichier. ${cause}`,
  },
  recorder: {
    recordingChange: (title) => `Modifier le raccourci pour ${title}`,
    recordingAdd: (title) => `Ajouter un raccourci pour ${title}`,
    recordingField: 'Nouveau raccourci',
    recordingPrompt: 'Appuyez sur les touches voulues',
    recordingPaused: 'Cliquez ici pour saisir des touches',
    recordingHint:
      'Appuyez sur d’autres touches pour une séquence. Les boutons de la souris et la molette fonctionnent aussi. Entrée enregistre, Échap annule.',
    recordingClear: 'Effacer',
    recordingUseEscape: 'Utiliser Échap',
    recordingUseTab: 'Utiliser Tab',
    recordingSave: 'Enregistrer',
    recordingCancel: 'Annuler',
    recordingReassign: 'Réattribuer',
    recordingKeepBoth: 'Garder les deux',
    recordingConflict: (label, titles) => `${label} est déjà utilisé par ${listOf(titles)}.`,
    recordingChoice:
      '« Réattribuer » transfère le raccourci à cette commande. Si vous gardez les deux, une seule commande s’exécute à la fois.',
    recordingBeaten: (reason) => `Si vous gardez les deux : ${reason}`,
    recordingOptions: 'Condition et options…',
    recordingSaved: (title, label) => `« ${title} » a désormais le raccourci ${label}.`,
    recordingTakenFrom: (titles) => `Les touches ont été retirées à ${listOf(titles)}.`,
    recordingWarnSystem:
      'Votre système se réserve généralement ces touches : elles risquent de ne jamais parvenir à l’application.',
    recordingWarnEditing:
      'Les champs de texte utilisent ces touches pour sélectionner, copier, couper ou coller. Ce ne serait plus le cas.',
    recordingWarnUndo: 'Les champs de texte utilisent ces touches pour annuler ou rétablir. Ce ne serait plus le cas.',
    recordingWarnMove:
      'Les champs de texte utilisent ces touches pour déplacer le curseur ou sélectionner. Ce ne serait plus le cas.',
    recordingWarnDelete:
      'Les champs de texte utilisent ces touches pour supprimer un mot, une ligne ou une lettre. Ce ne serait plus le cas.',
    recordingWarnTakesTyping:
      'Cette commande s’exécute aussi dans les champs de texte : la touche n’y servirait plus à écrire ni à modifier.',
    recordingWarnTypes:
      'Cette touche saisit ou modifie du texte : le raccourci ne fonctionne en général qu’en dehors des champs de texte.',
    recordingWarnLocal: 'L’application fait son propre usage de ces touches, et il est prioritaire.',
    recordingWarnMenu: (title) =>
      `L’élément de menu « ${title} » utilise ces touches. Il ne les reçoit que lorsque cette commande est indisponible.`,
    recordingWarnDelay: (title) =>
      `« ${title} » commence par les mêmes touches : le raccourci le plus court s’exécute donc après un délai.`,
  },
  bindingOptions: {
    optionsFor: (title, keys) => `Options pour ${title}${which(keys)}`,
    optionsCondition: 'Fonctionne seulement si',
    optionsConditionHint:
      'Reliez les noms par && pour « et » ou par || pour « ou ». Placez ! devant un nom pour « non ».',
    optionsAlways: 'Aucune condition',
    optionsMeaning: (condition) => `Fonctionne dans ce cas : ${condition}.`,
    optionsCommandCondition: (condition) => `La commande elle-même ne fonctionne que dans ce cas : ${condition}.`,
    optionsUnknownName: (name) => `Rien n’indique que cette application utilise le nom « ${name} ».`,
    optionsNeverHolds: 'Cette condition ne peut jamais être remplie : le raccourci serait sans effet.',
    optionsNames: 'Ajouter un nom',
    optionsMoreNames: (count) => `Tapez pour en trouver ${othersOf(count)}.`,
    optionsAction: 'Action',
    optionsGlobal: 'Fonctionne aussi quand une autre application est active',
    optionsSaved: (title, keys) => `Les options de ${keys} pour « ${title} » ont été enregistrées.`,
  },
  presets: {
    presetCurrent: (title) => `Préréglage : ${title}`,
    presetHint: 'Un préréglage est un autre jeu de raccourcis par défaut. Vos modifications sont conservées.',
    presetChoose: 'Choisir un préréglage…',
    presetHeading: 'Choisir un préréglage',
    presetNone: 'Standard',
    presetInUse: 'Ce sont vos raccourcis par défaut actuels.',
    presetPreview: 'Aperçu',
    presetSummary: (changes, kept, conflicts) =>
      [
        changes
          ? grammar.plural(changes, {
              one: '# commande changerait.',
              many: '# de commandes changeraient.',
              other: '# commandes changeraient.',
            })
          : 'Aucune commande ne changerait.',
        kept &&
          grammar.plural(kept, {
            one: '# commande garderait vos touches.',
            many: '# de commandes garderaient vos touches.',
            other: '# commandes garderaient vos touches.',
          }),
        conflicts &&
          grammar.plural(conflicts, {
            one: 'Il y aurait # nouveau conflit.',
            many: 'Il y aurait # de nouveaux conflits.',
            other: 'Il y aurait # nouveaux conflits.',
          }),
      ]
        .filter(Boolean)
        .join(' '),
    presetChanges: 'Modifications',
    presetKept: 'Vos touches sont conservées',
    presetConflicts: 'Nouveaux conflits',
    presetBecomes: 'devient',
    presetNoKeys: 'Aucun raccourci',
    presetMore: (count) => `Et ${othersOf(count)}.`,
    presetApply: 'Appliquer',
    presetCancel: 'Annuler',
    presetApplied: (title) => `Le préréglage est désormais ${title}.`,
  },
  preference: {
    preferenceLabel: 'Suivre les lettres que je tape',
    preferenceDetails: 'Ce que cela change',
    preferenceIsOn: 'Les raccourcis suivent le caractère que produit la touche.',
    preferenceIsOff: 'Les raccourcis gardent la place qu’ils ont sur un clavier américain.',
    preferenceTurnedOn: 'Les raccourcis suivent désormais les lettres que vous tapez.',
    preferenceTurnedOff: 'Les raccourcis gardent désormais leur place du clavier américain.',
    preferenceExample: (layout, title, from, to) =>
      `${on(layout)}, « ${title} » passe de la touche qui produit « ${from} » à celle qui produit « ${to} » si vous activez cette option.`,
    preferenceExampleBack: (layout, title, from, to) =>
      `${on(layout)}, « ${title} » passe de la touche qui produit « ${from} » à celle qui produit « ${to} » si vous désactivez cette option.`,
    preferenceMoved: (count) =>
      grammar.plural(count, {
        one: '# raccourci serait déplacé.',
        many: '# de raccourcis seraient déplacés.',
        other: '# raccourcis seraient déplacés.',
      }),
    preferenceLost: (count) =>
      grammar.plural(count, {
        one: '# raccourci n’aurait plus de touche.',
        many: '# de raccourcis n’auraient plus de touche.',
        other: '# raccourcis n’auraient plus de touche.',
      }),
    preferenceNoChange: (layout) => `${on(layout)}, aucun raccourci ne serait déplacé.`,
    preferenceLayout: (layout) => `Disposition du clavier : ${layout || 'sans nom'}`,
    preferenceLayoutLoading: 'Lecture de la disposition du clavier…',
    preferenceLayoutStalled: 'Impossible de lire la disposition du clavier : l’application n’a pas encore répondu.',
    preferenceLayoutMissing:
      'Impossible de lire la disposition du clavier : la partie de l’application qui la lit ne s’est pas chargée.',
    preferenceLayoutEmpty: 'Impossible de lire la disposition du clavier : le système ne l’a pas indiquée.',
    preferenceLayoutNone: 'Impossible de lire la disposition du clavier : cette page n’y a pas accès.',
    preferenceLayoutLearned:
      'Disposition du clavier : fournie par le navigateur. Les symboles qui nécessitent Maj ou AltGr sont appris au fil de la frappe.',
    preferenceLayoutGuessed:
      'Disposition du clavier : apprise au fil de la frappe. Un libellé peut être inexact tant que vous n’avez pas appuyé sur sa touche.',
    preferenceLayoutFallback:
      'Les raccourcis fonctionnent toujours, mais leurs libellés peuvent ne pas correspondre à vos touches.',
  },
  keyboard: {
    keyboardLabel: 'Touches',
    keyboardModifiers: 'Modificateurs',
    keyboardShape: 'Format du clavier',
    keyboardAnsi: 'ANSI',
    keyboardIso: 'ISO',
    keyboardJis: 'JIS',
    keyboardHint: 'Maintenez ou choisissez des modificateurs. Cliquez sur une touche pour filtrer la liste.',
    keyboardNoLayout: 'Votre disposition est inconnue : voici donc un clavier américain.',
    keyboardFree: 'Libre',
    keyboardTaken: 'Utilisée',
    keyboardSequence: 'Séquence',
    keyboardMenu: 'Menu',
    keyboardConflict: 'Conflit',
    keyboardSequenceUse: (title, keys) => `${title} (${keys})`,
    keyboardMenuUse: (title) => `${title} (menu)`,
    keyboardUses: (uses, more) => (more ? `${uses.join(', ')} et ${othersOf(more)}` : uses.join(', ')),
    keyboardConflictOf: (uses) => `Conflit : ${uses}`,
    keyboardKey: (keys, uses) => `${keys} : ${uses}`,
    keyboardWithCap: (keys, cap) => `${keys}, ${cap}`,
    keyboardShortCap: (name) => SHORT_CAPS[name],
  },
  diagnosis: {
    diagnosisStart: 'Tester un raccourci',
    diagnosisListening: 'Appuyez sur les touches…',
    diagnosisHint: 'Découvrez ce que ferait un appui, et pourquoi. Rien n’est exécuté.',
    diagnosisListeningHint:
      'Échap ou Tab pour arrêter. Si rien ne s’affiche, le système ou une autre application a intercepté les touches.',
    diagnosisPressed: 'Appui',
    diagnosisEvent: 'Événement',
    diagnosisEventText: (key, code) => `touche « ${key} », code « ${code} »`,
    diagnosisTried: 'Essais',
    diagnosisUnbound: 'Aucune commande',
    diagnosisMore: (count) => `et ${othersOf(count)}`,
    diagnosisEditorHint: 'Pour tester une touche dans un éditeur, cliquez d’abord dans l’éditeur.',
    diagnosisCopy: 'Copier le diagnostic',
    diagnosisCopyHint: 'Votre disposition, vos raccourcis modifiés et le dernier test, pour un rapport de bogue.',
    diagnosisCopied: 'Diagnostic copié.',
    diagnosisCopyRefused: 'Le presse-papiers a refusé la copie. Copiez le texte ci-dessous.',
    diagnosisReport: 'Diagnostic',
  },
  transfer: {
    transferExport: 'Exporter',
    transferExportLabel: 'Exporter les raccourcis',
    transferImport: 'Importer',
    transferImportLabel: 'Importer des raccourcis',
    transferFileName: 'raccourcis.json',
    transferTitle: 'Importer des raccourcis',
    transferFailedTitle: 'Impossible d’importer ce fichier',
    transferUntouched: 'Vos raccourcis n’ont pas changé.',
    transferSummary: (read, total) => `Entrées utilisables : ${grammar.number(read)} sur ${grammar.number(total)}.`,
    transferReplaces: 'Le fichier remplace vos propres modifications.',
    transferFromVscode: 'Les touches de VS Code s’ajoutent aux raccourcis par défaut.',
    transferNoChanges: 'Rien dans ce fichier ne modifierait vos raccourcis.',
    transferChanges: (count) =>
      grammar.plural(count, {
        one: '# commande change',
        many: '# de commandes changent',
        other: '# commandes changent',
      }),
    transferCommand: 'Commande',
    transferBefore: 'Actuellement',
    transferAfter: 'Après l’importation',
    transferNoKeys: 'Aucun',
    transferNotInstalled: 'Absente de cette application pour le moment ; conservée pour plus tard',
    transferPreference: (isOn) =>
      isOn ? 'Les raccourcis suivront le caractère saisi.' : 'Les raccourcis suivront la position des touches.',
    transferWarnings: (count) =>
      grammar.plural(count, {
        one: '# raccourci serait à vérifier',
        many: '# de raccourcis seraient à vérifier',
        other: '# raccourcis seraient à vérifier',
      }),
    transferNotes: (count) =>
      grammar.plural(count, {
        one: '# remarque sur les entrées importées',
        many: '# de remarques sur les entrées importées',
        other: '# remarques sur les entrées importées',
      }),
    transferSkipped: (count) =>
      grammar.plural(count, { one: '# entrée ignorée', many: '# d’entrées ignorées', other: '# entrées ignorées' }),
    transferLine: (line) => `Ligne ${line}`,
    transferShowMore: (left) => `Afficher plus (encore ${grammar.number(left)})`,
    transferShowAll: 'Tout est affiché',
    transferDetails: 'Ce que ferait l’importation',
    transferConfirm: 'Importer',
    transferCancel: 'Annuler',
    transferClose: 'Fermer',
    transferChooseAnother: 'Choisir un autre fichier',
    transferDone: (file) => `Raccourcis importés depuis ${file}.`,
    transferEmpty: 'Le fichier est vide.',
    transferNoEntries: 'Le fichier ne contient aucun raccourci.',
    transferTooLarge: (limit) => `Le fichier dépasse ${limit}, bien plus qu’une liste de raccourcis.`,
    transferWrongKind:
      'Ce n’est pas un fichier de raccourcis. Choisissez un fichier exporté ici, ou le fichier keybindings.json de VS Code.',
    transferNewer: (version) =>
      `Le fichier provient d’une application plus récente (format ${version}). Mettez cette application à jour, puis importez-le de nouveau.`,
    transferNoVscode: 'Cette application n’importe pas les raccourcis de VS Code. Choisissez un fichier exporté ici.',
    transferSyntax: (line, column, cause) => `Ligne ${line}, colonne ${column} : ${cause}`,
    transferUnreadable: (cause) => `Impossible de lire le fichier. ${cause}`,
    transferSkipUnknown: 'Cette application n’a pas de commande correspondante.',
    transferSkipMalformed: 'Une entrée nécessite "key" et "command", tous deux entre guillemets.',
    transferSkipBadKey: 'La touche est illisible.',
    transferSkipBadPreference: 'La valeur doit être true ou false, sans guillemets.',
    transferSkipRepeated: 'Une entrée située plus bas la remplace.',
    transferSkipPlatform: 'Elle est destinée à un autre système d’exploitation.',
    transferSkipNothingToRemove: 'Elle retire une touche qui n’est pas attribuée ainsi ici.',
    transferSkipTooMany: 'La commande ne peut pas avoir plus de touches, ou son identifiant est trop long.',
    transferNoteOem:
      'Windows déplace les touches "oem_" selon la disposition. Elles sont lues comme sur un clavier américain.',
    transferNoteCmd: 'Cmd est lu comme la touche Windows ou Super.',
    transferNotePartly: 'L’une de ses touches est illisible et a été omise.',
    transferNoteEncoding: 'Le fichier n’est pas en Unicode et est lu en Windows-1252. Vérifiez cette touche.',
    transferPreset: (title) => `Le préréglage sera « ${title} ».`,
    transferNoPreset: 'Aucun préréglage ne sera utilisé.',
    transferWhen: (condition) => `Condition : ${condition}`,
    transferArgs: (args) => `Avec ${args}`,
    transferPlatforms: (names) => `Seulement sous ${grammar.list(names)}`,
    transferGlobal: 'Aussi dans les autres applications',
    transferTooMany: (limit) => `Vous auriez plus de ${grammar.number(limit)} raccourcis personnels.`,
    transferSkipBadWhen: 'La condition "when" est illisible.',
    transferSkipBadBinding: 'Le raccourci est illisible.',
    transferSkipBadList: 'La valeur doit être une liste de raccourcis.',
    transferSkipBadPreset: 'La valeur doit être le nom d’un préréglage, entre guillemets.',
    transferSkipOldId: 'La commande a été renommée, et c’est son entrée sous un autre identifiant qui s’applique.',
    transferSkipStorage:
      'Cette application n’enregistre que des touches simples : ni conditions, ni arguments, ni préréglages.',
    transferSkipOtherWhen: 'Elle retire une touche avec une condition "when" que cette touche n’a pas ici.',
    transferSkipFixed: 'La commande perdrait une autre touche, que seule l’application peut définir.',
    transferSkipTooLong: 'Les conditions de cette touche deviendraient trop longues.',
    transferNoteName:
      'Sa condition "when" lit un nom que cette application ne semble pas définir. Tant qu’il n’est pas défini, il est considéré comme faux.',
    transferNotePreset:
      'Cette application n’a pas ce préréglage. Le choix est conservé, et les raccourcis par défaut s’appliquent.',
  },
  palette: {
    recent: 'Récentes',
    commands: 'Commandes',
    useValue: (value) => `Utiliser « ${value} »`,
    commandTitle: 'Afficher toutes les commandes',
    commandCategory: 'Aide',
    title: 'Palette de commandes',
    placeholder: 'Saisissez une commande…',
    pagePlaceholder: 'Rechercher…',
    results: 'Résultats',
    resultCount: (count) => grammar.plural(count, { one: '# résultat', many: '# de résultats', other: '# résultats' }),
    loading: 'Recherche…',
    empty: 'Rien à choisir ici.',
    noMatches: (query) => `Aucun résultat pour « ${query} ».`,
    sourceFailed: (source, message) =>
      `Impossible de charger ${source ? `« ${source} »` : 'certains résultats'}. ${message}`,
    saveFailed: (cause) => `Impossible d’enregistrer le raccourci. ${cause}`,
    choose: 'Choisir',
    enter: 'Ouvrir',
    confirm: 'Confirmer',
    back: 'Retour',
    close: 'Fermer',
    changeShortcut: 'Modifier le raccourci',
    addShortcut: 'Ajouter un raccourci',
  },
  cheatsheet: {
    title: 'Raccourcis clavier',
    commandTitle: 'Afficher les raccourcis clavier',
    commandCategory: 'Aide',
    search: 'Rechercher des raccourcis',
    print: 'Imprimer',
    close: 'Fermer',
    showMore: 'Afficher plus',
    otherCategory: 'Autres',
    or: 'ou',
    empty: 'Aucun raccourci ne fonctionne ici.',
    noMatches: (query) => `Aucun raccourci ne correspond à « ${query} ».`,
    matches: (count) => grammar.plural(count, { one: '# raccourci', many: '# de raccourcis', other: '# raccourcis' }),
  },
  hints: {
    commandTitle: 'Atteindre un contrôle',
    commandCategory: 'Navigation',
    shown: (count) =>
      grammar.plural(count, {
        one: '# contrôle étiqueté. Tapez une étiquette ou appuyez sur Échap.',
        many: '# de contrôles étiquetés. Tapez une étiquette ou appuyez sur Échap.',
        other: '# contrôles étiquetés. Tapez une étiquette ou appuyez sur Échap.',
      }),
    empty: 'Aucun contrôle ici. Appuyez sur Échap.',
  },
  sequence: {
    heading: (steps) => `${steps}, puis`,
    more: (count) => `et ${othersOf(count)}`,
    refused: (reason) => `Cette commande ne s’est pas exécutée : ${reason}.`,
  },
  layoutOffer: {
    question: 'Les raccourcis doivent-ils suivre les lettres que vous tapez ?',
    exampleByPosition: (layout, title, now, then) =>
      `${on(layout)}, le raccourci pour « ${title} » est ${now} parce qu’il garde sa position américaine. Il deviendrait ${then}.`,
    exampleByLetter: (layout, title, now, then) =>
      `${on(layout)}, le raccourci pour « ${title} » est ${now} parce qu’il suit sa lettre. Il deviendrait ${then} à sa position américaine.`,
    lost: (count) =>
      grammar.plural(count, {
        one: '# raccourci n’aurait plus de touche.',
        many: '# de raccourcis n’auraient plus de touche.',
        other: '# raccourcis n’auraient plus de touche.',
      }),
    followLetters: 'Suivre les lettres',
    usePositions: 'Utiliser les positions américaines',
    saveFailed: (cause) => `Impossible d’enregistrer votre réponse. ${cause}`,
  },
};
