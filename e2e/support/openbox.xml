<?xml version="1.0" encoding="UTF-8"?>
<!-- No key bindings, so that the window manager takes no chord from the app. -->
<openbox_config xmlns="http://openbox.org/3.4/rc">
  <focus><focusNew>yes</focusNew><followMouse>no</followMouse></focus>
  <desktops><number>1</number></desktops>
  <keyboard></keyboard>
</openbox_config>
