import 'keywright/ui';
import { createShortcuts } from 'keywright';
import type { OwnLocale } from 'keywright/locales';

/** Made up: right-to-left sentences, and key names that are far too long. */
const locale: OwnLocale = {
  tag: 'ar',
  dir: 'rtl',
  keyCaps: { capslock: 'Feststelltaste', pageup: 'صفحة لأعلى', home: 'Anfangstaste', shift: 'Umschalttaste' },
  bindings: { taken: ({ label, title }) => `الاختصار ${label} يشغّل ${title} بدلًا منه` },
  settings: {
    searchPlaceholder: 'ابحث بالاسم أو بالاختصار…',
    keyboardSection: 'خريطة لوحة المفاتيح',
    whenTitled: (condition) => `عندما ${condition}`,
    freeKeys: (label) => `استخدم ${label}`,
    resetAll: 'إعادة تعيين كل الاختصارات التي غيّرتها في هذا التطبيق إلى قيمها الافتراضية الأولى',
  },
  palette: { placeholder: 'اكتب أمرًا…', close: 'إغلاق', noMatches: (query) => `لا شيء يطابق ${query} هنا` },
};

const commands = {
  prefs: { title: 'Preferences…', category: 'ملف', keys: 'mod+,', description: 'Opens the settings.' },
  rival: { title: 'Rival (old)', category: 'ملف', keys: 'mod+,' },
  save: { title: 'حفظ', category: 'ملف', keys: 'mod+k mod+shift+pageup', when: '!readOnly' },
};
const shortcuts = createShortcuts({ commands, locale });
for (const id of Object.keys(commands) as (keyof typeof commands)[]) shortcuts.on(id, () => {});
for (const element of document.querySelectorAll('keywright-settings, keywright-palette, keywright-cheatsheet')) {
  Object.assign(element, { shortcuts });
}
Object.assign(window, { shortcuts });
