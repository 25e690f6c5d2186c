// What the other packages may import from this one. None of it is public unless a public entry exports it too.

export { attempt } from './attempt.ts';
export { BINDING_REASONS } from './explain/binding-reasons.ts';
export {
  CONDITION_WORDS,
  conditionInWords,
  contextTitle,
  layerTitle,
  readableCondition,
} from './explain/condition-words.ts';
export {
  bindingsAt,
  type Conflict,
  type Explanation,
  explainCommand,
  findConflicts,
  isRuledOut,
  judgeBinding,
  type Verdict,
  whyUnreachable,
  workingBindings,
} from './explain/explain.ts';
export { GLOBAL_REASONS, type GlobalReason } from './explain/global-reasons.ts';
export { editingNote, embeddedNote, KEPT_REASONS, whereKept } from './explain/kept-keys.ts';
export type { Audience, KEY_PHRASES, KeyCapWords, SpokenKeyWords } from './explain/key-words.ts';
export { capOf, joinCaps, keyNames, plainNameOf } from './explain/label.ts';
export type { SPOKEN_SIGNS } from './explain/label-forms.ts';
export { ariaForm, hasAriaForm, spokenForm } from './explain/label-forms.ts';
export { relocateDeadKeys } from './explain/relocate.ts';
export { rivalsOf, sharesPress, tryKeys } from './explain/try-keys.ts';
export { createLabelTest, endingsOf, strokesOf } from './explain/working-labels.ts';
export { filterOrSame } from './filter-or-same.ts';
export { getOrCreate } from './get-or-create.ts';
export { lacksKeyDown } from './input/down-keys.ts';
export { decide } from './input/key-down.ts';
export { createMachine, type Fate, forecast, type Machine } from './input/machine.ts';
export { keyDownOf } from './input/read-key-down.ts';
export { SEQUENCE_TIMEOUT } from './input/sequence.ts';
export { IDLE } from './input/step.ts';
export type { Input, InputState, KeyDown, Order, Sequence } from './input/vocabulary.ts';
export { type FieldAction, type FieldUse, fieldChords, wouldEdit } from './keyboard/editing.ts';
export {
  BUTTONS,
  DOUBLE_TAPS,
  gestureOf,
  isScrolling,
  pointerKeyOf,
  WHEEL,
  waitsForRelease,
} from './keyboard/gestures.ts';
export {
  type Layout,
  layoutFromNativeKeymap,
  layoutFromPlainKeys,
  type NativeKeymapDump,
  usLayout,
} from './keyboard/layout.ts';
export { type Knowledge, knowledgeOf, learn } from './keyboard/learn.ts';
export {
  type Candidate,
  candidatesFor,
  isPositional,
  type Keyboard,
  recordedChord,
  recordedTap,
  separateAltGr,
  tokenOf,
} from './keyboard/meanings.ts';
export { modelStroke, pressId } from './keyboard/model.ts';
export { isModifierKey, MODIFIER_KEYS, modifierNameOf, modsAfter, PASSIVE_KEYS } from './keyboard/modifier-keys.ts';
export { type ChordPress, createPressFinder, keysThatCanMean } from './keyboard/press-finder.ts';
export { noteComposingKey } from './keyboard/resent-key.ts';
export {
  hasAltGr,
  isImePress,
  type KeyEventLike,
  keyIdOf,
  modsOf,
  type Press,
  pressOf,
  SPELLED,
  type Stroke,
  spelledStroke,
  strokeOf,
} from './keyboard/stroke.ts';
export { SYSTEM_KEYS } from './keyboard/system-keys.ts';
export type { Rule } from './keyboard/typed-rules.ts';
export {
  allowsGlobal,
  argsOf,
  type Binding,
  bindingsFor,
  type Claim,
  claimOf,
  defaultTitle,
  hasArgs,
  isGlobal,
  isSameAction,
  takenBy,
  titleOf,
} from './keymap/binding.ts';
export {
  type Choices,
  choicesOf,
  costProblems,
  isChanged,
  listedFor,
  lookUp,
  type Preset,
  type PresetKeys,
  type Presets,
  parsePresets,
} from './keymap/choices.ts';
export {
  type Command,
  type CommandDefinition,
  type CommandKind,
  type Commands,
  defaultKeys,
  defineCommands,
  freeAliases,
  isListed,
  type Keys,
  type MatchMode,
  parseCommands,
  REFUSED_COMMANDS,
} from './keymap/command.ts';
export type { FirstPress } from './keymap/first-press.ts';
export { CONTROL_KEYS, ownerOf } from './keymap/key-owner.ts';
export type { ContextTitles } from './keymap/keymap.ts';
export { commandsOf, compileKeymap, type Keymap } from './keymap/keymap.ts';
export { warnOfMisnamedKeys } from './keymap/misnamed-keys.ts';
export { byPrecedence, canCompete, type Layer } from './keymap/precedence.ts';
export {
  admit,
  type Contender,
  captures,
  type Decision,
  filterContenders,
  goesFirst,
  type Obstacle,
  resolve,
  resolveAll,
} from './keymap/resolve.ts';
export {
  type Control,
  canRun,
  type Focus,
  isActive,
  type ReadyHandler,
  reserveChords,
  type Situation,
  situationWith,
} from './keymap/situation.ts';
export { isolate } from './locale/bidi.ts';
export { type Grammar, grammarOf, type PluralForms } from './locale/grammar.ts';
export { type LocaleOption, readLocale, wordsIn } from './locale/locale.ts';
export { asError, errorInWords, errorOf, inWords, type Phrase, phraseOf } from './locale/phrase.ts';
export {
  type BindingPlace,
  BRIDGE_NAME,
  type Bridge,
  type CommandSummary,
  type GlobalReport,
  type GlobalStatus,
  type KeySource,
  type LayoutOrigin,
  type LayoutReport,
  type LayoutStatus,
  NO_BRIDGE,
  type PageLink,
  type PageStatus,
  type SharedPreset,
} from './protocol/bridge.ts';
export { BRIDGE_REASONS, bridgePhrase } from './protocol/bridge-reasons.ts';
export { type ContextEntry, packContext, unpackContext } from './protocol/context.ts';
export { globalStatusOf } from './protocol/global-status.ts';
export { ARGS_LEFT_BEHIND, isPortable, shareDefinition } from './protocol/shared-definition.ts';
export type { HandlerNote, OtherPage, Surroundings } from './protocol/surroundings.ts';
export { type Reason, say } from './reasons.ts';
export { isSameData } from './same-data.ts';
export { type BindingEdit, LIST_FIELDS, type ListField, readBindingEdits } from './settings/binding-edits.ts';
export { type BindingEntry, PLATFORMS, readUserBinding, type UserBinding } from './settings/binding-entry.ts';
export { type DecodedText, decodeText, type Encoding } from './settings/decode-text.ts';
export {
  changesOf,
  type EntryChange,
  type EntryPath,
  type EntryReader,
  type EntryStorage,
  entriesBefore,
  entriesOf,
  entryJson,
  entryKey,
  entryReaderOf,
  type StoredEntry,
  savingBy,
  WHOLE_FIELDS,
  withEntries,
} from './settings/entries.ts';
export { FILE_REASONS, filePhrase } from './settings/file-reasons.ts';
export { JSON_REASONS } from './settings/json-reasons.ts';
export {
  createLocator,
  type Member,
  membersOf,
  parseJson,
  plainValue,
  reparseJson,
  TextError,
} from './settings/json-tree.ts';
export { LIMITS, MAX_MEGABYTES, MAX_SIZE } from './settings/limits.ts';
export { itemsOf } from './settings/list-undo.ts';
export { problemOf, problemsInWords } from './settings/problems.ts';
export {
  FORMAT_VERSION,
  type Override,
  type Problem,
  readKeys,
  readSettings,
  type SavedSettings,
  type Settings,
  type SettingsEdit,
  type ShortcutStorage,
  writeKeys,
} from './settings/settings.ts';
export { SETTINGS_REASONS } from './settings/settings-reasons.ts';
export { STORAGE_REASONS, type Subject, storagePhrase } from './settings/storage-reasons.ts';
export { createStore, derive, type Readable, type Store } from './store.ts';
export {
  type Chord,
  canonicalKeys,
  modifierNames,
  parseKeys,
  primaryModifier,
  printKeys,
  resolveMod,
} from './syntax/chord.ts';
export {
  ALT,
  CTRL,
  canonicalName,
  doubleTapOf,
  isAscii,
  isCharacter,
  isDigit,
  isLatinLetter,
  isLatinOrSign,
  lower,
  META,
  MOD,
  MODIFIER_SIDES,
  MODIFIERS,
  modifierBitOf,
  NAMED_KEYS,
  POINTER_KEYS,
  POSITIONS,
  SHIFT,
  TYPING_CODES,
  tappedTwice,
  US_KEYS,
} from './syntax/key-names.ts';
export { literalsIn } from './syntax/literals.ts';
export { canAllHold } from './syntax/overlap.ts';
export type { Platform } from './syntax/platform.ts';
export { didYouMean } from './syntax/syntax-error.ts';
export { SYNTAX_REASONS } from './syntax/syntax-reasons.ts';
export { type Condition, isTrue, MAX_CONDITION_LENGTH, not, parseWhen } from './syntax/when.ts';
export { collectUndos, type UntilDisposed } from './undos.ts';
export { isRecord, messageOf } from './values.ts';
