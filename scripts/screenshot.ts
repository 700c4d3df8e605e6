// Captures the README's picture of the live preview from the packaged extension.
import { MENU, MENU_KEY, Workbench } from '../test/ui/workbench';

const TEXT = `Posts for the week

Each title below needs an address on the site.
Select them, open the menu, and say what you want.
Nothing changes until you press Enter.





«Crème Brûlée Day
Łódź & Tromsø in 48 hours
What's new in C#?
Борщ for €5»
`;

async function capture() {
  const ui = new Workbench();
  await ui.start({
    settings: {
      'workbench.colorTheme': 'Default Dark Modern',
      'workbench.activityBar.location': 'hidden',
      'editor.fontSize': 16,
      'editor.unicodeHighlight.ambiguousCharacters': false,
      'breadcrumbs.enabled': false,
    },
    pageOptions: { viewport: { width: 900, height: 440 }, deviceScaleFactor: 1.5 },
  });
  await ui.open(TEXT, 'posts.txt');
  await ui.press(MENU_KEY);
  await ui.find(MENU, 'slug', 'Slug');
  await ui.sees(ui.title, /4 lines would change/);
  await ui.sees(ui.activeDetail, /^creme/);
  await ui.page.screenshot({ path: 'media/preview.png' });
  await ui.stop();
}

void capture();
