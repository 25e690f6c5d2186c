"""Presses X keycodes through XTEST, given as "keydown N" and "keyup N".

xdotool puts every press in the first of several configured layouts, and this does not.
"""
import ctypes
import sys
import time

x11, xtst = ctypes.CDLL("libX11.so.6"), ctypes.CDLL("libXtst.so.6")
x11.XOpenDisplay.restype = ctypes.c_void_p
display = ctypes.c_void_p(x11.XOpenDisplay(None))
if not display:
    sys.exit("The X display did not open.")
for action, keycode in zip(sys.argv[1::2], sys.argv[2::2]):
    xtst.XTestFakeKeyEvent(display, int(keycode), action == "keydown", ctypes.c_ulong(0))
    x11.XSync(display, False)
    time.sleep(0.01)
x11.XCloseDisplay(display)
