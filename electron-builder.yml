# Packages the notes app: `npm run package:app`, after `npm run build` and `npm run build:app`.
appId: org.keywright.Notes
productName: Notes
directories:
  app: apps/desktop
  output: release
files:
  - out
  # native-keymap comes in as Keywright's dependency. The others are already bundled into `out`.
  - "!node_modules/!(native-keymap)/**"
asarUnpack:
  - "**/node_modules/native-keymap/**"
# native-keymap uses Node-API, so the binary that npm compiled also loads in Electron. Package on each target's own
# system and architecture.
npmRebuild: false
linux:
  target: AppImage
  category: Office
  executableName: notes
  # The Wayland portal grants global shortcuts only to an app whose desktop file has its `desktopName`.
  syncDesktopName: true
mac:
  target: dmg
  category: public.app-category.productivity
win:
  target: nsis
