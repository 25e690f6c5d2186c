// The named keys of UI Events. In a list, `Page(Up Down)` stands for PageUp and PageDown.

const expand = (list: string): string[] =>
  [...list.matchAll(/(\w+)(?:\((.+?)\))?/g)].flatMap(([, stem, ends = '']) => ends.split(' ').map((end) => stem + end));

const numbered = (prefix: string, from: number, count: number): string[] =>
  Array.from({ length: count }, (_, index) => prefix + (from + index));

/** The names that are also an `event.code`. */
export const NAMED_CODES: readonly string[] = [
  ...expand(`
    Enter Escape Tab Space Backspace Delete Insert Home End Page(Up Down) Arrow(Up Down Left Right)
    CapsLock NumLock ScrollLock Pause PrintScreen ContextMenu
    Numpad(Add Subtract Multiply Divide Decimal Equal Enter Comma ParenLeft ParenRight)
    Browser(Back Forward Favorites Home Refresh Search Stop) AudioVolume(Up Down Mute)
    Media(PlayPause Stop TrackNext TrackPrevious FastForward Pause Play Record Rewind)
    Again Copy Cut Paste Undo Find Help Open Props Select Eject Power WakeUp Brightness(Up Down)
    LaunchMail Mail(Forward Reply Send) Convert NonConvert KanaMode`),
  ...numbered('F', 1, 24),
  ...numbered('Numpad', 0, 10),
];

/** The keys that work an input method or choose a layout. */
export const INPUT_METHOD_KEYS: readonly string[] = expand(`
  AllCandidates Alphanumeric CodeInput Compose Convert NonConvert FinalMode ModeChange Group(First Last Next Previous)
  NextCandidate PreviousCandidate SingleCandidate HangulMode HanjaMode JunjaMode
  Eisu Hankaku Hiragana HiraganaKatakana KanaMode KanjiMode Katakana Romaji Zenkaku ZenkakuHankaku`);

/** The names that only `event.key` gives. Modifiers are not among them, nor are Dead, Process and Unidentified. */
export const NAMED_VALUES: readonly string[] = [
  ...expand(`
    Clear CrSel EraseEof ExSel Redo Accept Attn Cancel Execute Play Zoom(In Out Toggle)
    LogOff PowerOff Hibernate Standby Close New Print Save SpellCheck Key(11 12) Speech(CorrectionList InputToggle)
    Audio(BalanceLeft BalanceRight FaderFront FaderRear SurroundModeNext TrebleDown TrebleUp)
    AudioBassBoost(Down Toggle Up) Microphone(Toggle VolumeDown VolumeUp VolumeMute)
    Launch(Application1 Application2 Assistant Calendar Contacts ControlPanel MediaPlayer MusicPlayer Phone)
    Launch(ScreenSaver Spreadsheet WebBrowser WebCam WordProcessor)
    AppSwitch Call Camera CameraFocus EndCall Go(Back Home) HeadsetHook LastNumberRedial Notification MannerMode VoiceDial
    TV TV(3DMode AntennaCable ContentsMenu DataService Input MediaContext Network NumberEntry Power RadioService Timer)
    TVAudioDescription TVAudioDescriptionMix(Down Up) TVSatellite TVSatellite(BS CS Toggle) TVTerrestrial(Analog Digital)
    TVInput(Component1 Component2 Composite1 Composite2 HDMI1 HDMI2 HDMI3 HDMI4 VGA1)
    AVR(Input Power) STB(Input Power) Channel(Down Up) Color(F0Red F1Green F2Yellow F3Blue F4Grey F5Brown)
    FavoriteClear(0 1 2 3) FavoriteRecall(0 1 2 3) FavoriteStore(0 1 2 3) Guide Guide(NextDay PreviousDay)
    Media(Apps AudioTrack Close Last Skip SkipBackward SkipForward StepBackward StepForward TopMenu)
    Navigate(In Next Out Previous) Next(FavoriteChannel UserProfile) PinP(Down Move Toggle Up) PlaySpeed(Down Reset Up)
    ClosedCaptionToggle Dimmer DisplaySwap DVR Exit Info InstantReplay Link ListProgram LiveContent Lock OnDemand Pairing
    RandomToggle RcLowBattery RecordSpeedNext RfBypass ScanChannelsToggle ScreenModeNext Settings SplitScreenToggle
    Subtitle Teletext VideoModeNext Wink`),
  ...numbered('Soft', 1, 8),
  ...INPUT_METHOD_KEYS,
];
