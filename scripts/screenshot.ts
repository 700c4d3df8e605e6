// Captures the README's picture of the live preview from the packaged extension.
import { MENU, MENU_KEY, Workbench } from '../test/ui/workbench';

// The blank lines are where the menu opens.
const TEXT = `



«Crème Brûlée Day
Łódź & Tromsø in 48 Hours
Don't Learn C# Twice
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
    pageOptions: { viewport: { width: 820, height: 300 }, deviceScaleFactor: 1.5 },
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
