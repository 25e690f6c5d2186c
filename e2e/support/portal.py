"""A stand-in for the desktop's global shortcuts portal, on the session bus.

It allows every shortcut on its preferred trigger, and remembers it for the app's next session. As KDE, a new session
lists and holds the remembered shortcuts at once. As GNOME, it has none until the app binds them.

Each line of input gets a line of JSON: "held" gives the triggers that the desktop takes now, "sessions" how often the app
has listed its shortcuts, and "press TRIGGER" whether the desktop took that press.
"""
import json
import os
import sys

from gi.repository import Gio, GLib

ROOT = "/org/freedesktop/portal/desktop"
SHORTCUTS = "org.freedesktop.portal.GlobalShortcuts"
IS_KDE = os.environ["XDG_CURRENT_DESKTOP"] == "KDE"


def method(name, *types):
    inputs = "".join(f'<arg direction="in" type="{each}"/>' for each in types)
    return f'<method name="{name}">{inputs}<arg direction="out" type="o"/></method>'


VERSION = '<property name="version" type="u" access="read"/>'
# Chromium takes a portal with no file chooser for absent.
shortcuts_api, chooser_api, session_api = Gio.DBusNodeInfo.new_for_xml(f"""<node>
  <interface name="{SHORTCUTS}">{VERSION}
    {method("CreateSession", "a{sv}")}
    {method("ListShortcuts", "o", "a{sv}")}
    {method("BindShortcuts", "o", "a(sa{sv})", "s", "a{sv}")}
  </interface>
  <interface name="org.freedesktop.portal.FileChooser">{VERSION}</interface>
  <interface name="org.freedesktop.portal.Session"><method name="Close"/></interface>
</node>""").interfaces

bus = Gio.bus_get_sync(Gio.BusType.SESSION)
remembered = {}  # Triggers by shortcut id.
sessions = {}  # By path.
listings = 0


def close(path):
    if path in sessions:
        bus.unregister_object(sessions.pop(path)["registration"])


def on_close(_bus, _sender, path, _interface, _name, _args, call):
    close(path)
    call.return_value(None)


def on_call(_bus, sender, _path, _interface, name, args, call):
    global listings
    *args, options = args.unpack()
    caller = sender[1:].replace(".", "_")
    if name == "CreateSession":
        path = f"{ROOT}/session/{caller}/{options['session_handle_token']}"
        close(path)
        registration = bus.register_object(path, session_api, on_close)
        sessions[path] = {"owner": sender, "registration": registration, "ids": list(remembered) if IS_KDE else []}
        Gio.bus_watch_name_on_connection(bus, sender, 0, None, lambda *_: close(path))
        results = {"session_handle": GLib.Variant("s", path)}
    else:
        session = sessions[args[0]]
        if name == "BindShortcuts":
            for shortcut, details in args[1]:
                remembered[shortcut] = remembered.get(shortcut) or details.get("preferred_trigger", "")
            session["ids"] = list(dict(args[1]))
        else:
            listings += 1
        listed = [(each, {"trigger_description": GLib.Variant("s", remembered[each])}) for each in session["ids"]]
        results = {"shortcuts": GLib.Variant("a(sa{sv})", listed)}
    request = f"{ROOT}/request/{caller}/{options['handle_token']}"
    call.return_value(GLib.Variant("(o)", (request,)))
    bus.emit_signal(sender, request, "org.freedesktop.portal.Request", "Response", GLib.Variant("(ua{sv})", (0, results)))


def answer(command, trigger=None):
    held = [(remembered[each], path, each) for path, session in sessions.items() for each in session["ids"]]
    if command == "sessions":
        return listings
    if command == "held":
        return sorted(each[0] for each in held)
    hits = [each for each in held if each[0] == trigger]
    for _, path, shortcut in hits[:1]:
        for signal in ("Activated", "Deactivated"):
            details = GLib.Variant("(osta{sv})", (path, shortcut, 0, {}))
            bus.emit_signal(sessions[path]["owner"], ROOT, SHORTCUTS, signal, details)
    return bool(hits)


def on_input(*_):
    print(json.dumps(answer(*sys.stdin.readline().split())), flush=True)
    return True


for api in (shortcuts_api, chooser_api):
    bus.register_object(ROOT, api, on_call, lambda *_: GLib.Variant("u", 3))
# Input waits until the name is owned, so the first answer also says that the portal is there.
listen = lambda *_: GLib.io_add_watch(sys.stdin.fileno(), GLib.PRIORITY_DEFAULT, GLib.IO_IN, on_input)
Gio.bus_own_name_on_connection(bus, "org.freedesktop.portal.Desktop", 0, listen, None)
GLib.MainLoop().run()
