// Captures the pictures of the README and the walkthrough from the packaged extension.
import { MENU, MENU_KEY, Workbench } from '../test/ui/workbench';

// The blank lines are where the menu and the box open.
const TITLES = `




«Crème Brûlée Day
Łódź & Tromsø in 48 Hours
Don't Learn C# Twice
Борщ for €5»
`;

const PEOPLE = `



Ana Ruiz;1990-03-09
Bo Lindqvist;1985-11-21
Chen Wei;2001-07-04
Dee Okafor;unknown
Émile Haddad;1999-12-02`;

async function captureMenu(ui: Workbench) {
  await ui.open(TITLES, 'posts.txt');
  await ui.press(MENU_KEY);
  await ui.find(MENU, 'slug', 'Slug');
  await ui.sees(ui.title, /4 lines would change/);
  await ui.sees(ui.activeDetail, /^creme/);
  await ui.page.screenshot({ path: 'media/preview.png' });
}

async function captureExample(ui: Workbench) {
  await ui.open(PEOPLE, 'people.txt');
  await ui.runFromPalette('Textwright: Transform by Example…');
  await ui.type('Ana Ruiz;1990-03-09', 'RUIZ, Ana (9 March)');
  await ui.sees(() => ui.captions('results'), /HADDAD, Émile \(2 December\)/);
  await ui.sees(ui.title, /4 lines would change, 1 does not fit/);
  await ui.page.screenshot({ path: 'media/example.png' });
}

async function captureAll() {
  const ui = new Workbench();
  await ui.start({
    settings: {
      'workbench.colorTheme': 'Default Dark Modern',
      'workbench.activityBar.location': 'hidden',
      'editor.fontSize': 16,
      'editor.unicodeHighlight.ambiguousCharacters': false,
      'breadcrumbs.enabled': false,
    },
    pageOptions: { viewport: { width: 980, height: 320 }, deviceScaleFactor: 1.25 },
  });
  try {
    for (const capture of [captureMenu, captureExample]) {
      await capture(ui);
      await ui.reset();
    }
  } finally {
    await ui.stop();
  }
}

void captureAll();
