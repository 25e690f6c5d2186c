// What the other packages may import from this one. None of it is public unless a public entry exports it too.
export {
  bindingsAt,
  type Conflict,
  canCompete,
  type Explanation,
  explainCommand,
  findConflicts,
  judgeBinding,
  type Verdict,
} from './explain/explain.ts';
export { capOf, joinCaps, keyNames } from './explain/label.ts';
export { ariaForm, spokenForm } from './explain/label-forms.ts';
export { createPlaceFinder, type Place } from './explain/places.ts';
export { rivalsOf, tryKeys } from './explain/try-keys.ts';
export { wouldEdit } from './keyboard/editing.ts';
export { type Layout, layoutFromNativeKeymap, type NativeKeymapDump } from './keyboard/layout.ts';
export {
  type Candidate,
  candidatesFor,
  isModifierKey,
  isPositional,
  type Keyboard,
  recordedChord,
  separateAltGr,
  tokenOf,
} from './keyboard/meanings.ts';
export type { Platform } from './keyboard/platform.ts';
export {
  isImePress,
  type KeyEventLike,
  modelStroke,
  modsOf,
  type Press,
  pressOf,
  type Stroke,
  strokeOf,
} from './keyboard/stroke.ts';
export type { Rule } from './keyboard/typed-rules.ts';
export {
  type Command,
  type CommandDefinition,
  type Commands,
  defineCommands,
  type Keys,
  type MatchMode,
  parseCommands,
} from './keymap/command.ts';
export { type Binding, compileKeymap, type Keymap, type KeyNode, type Match } from './keymap/keymap.ts';
export { type Own, ownIn } from './owner.ts';
export {
  BRIDGE_NAME,
  type Bridge,
  type GlobalStatus,
  type LayoutReport,
  type LayoutStatus,
  type PageLink,
  type PageStatus,
} from './protocol/bridge.ts';
export { type DecodedText, decodeText, type Encoding } from './settings/decode-text.ts';
export {
  createLocator,
  type Member,
  membersOf,
  parseJson,
  plainValue,
  reparseJson,
  TextError,
} from './settings/json-tree.ts';
export { LIMITS, MAX_SIZE } from './settings/limits.ts';
export {
  applyEdit,
  FORMAT_VERSION,
  isRecord,
  messageOf,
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
  isAscii,
  isCharacter,
  isDigit,
  isLatinLetter,
  lower,
  META,
  MOD,
  MODIFIERS,
  NAMED_KEYS,
  POSITIONS,
  SHIFT,
  TYPING_CODES,
  US_KEYS,
} from './syntax/key-names.ts';
export { canAllHold } from './syntax/overlap.ts';
export { didYouMean } from './syntax/syntax-error.ts';
export { holds, not, parseWhen } from './syntax/when.ts';
