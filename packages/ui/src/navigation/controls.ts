const roles = (names: string): string => names.replace(/\w+/g, '[role=$&]');

/** Selects the controls, beside text fields, that take a value rather than a click. */
export const FIELDS: string = `input[type=range], ${roles('searchbox, slider, spinbutton')}`;

/** Selects what a user can work. */
export const CONTROLS: string = `a[href], button, input, select, textarea, summary, ${FIELDS},
  [contenteditable]:not([contenteditable=false]), [tabindex]:not([tabindex^='-']),
  ${roles('button, checkbox, combobox, link, menuitem, menuitemcheckbox, menuitemradio')},
  ${roles('option, radio, switch, tab, textbox, treeitem')}`;
