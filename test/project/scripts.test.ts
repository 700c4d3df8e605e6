import assert from 'node:assert/strict';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { executableFor, isRemoteCommand } from '../../scripts/editor/desktop';
import { selfContainedReadme } from '../../scripts/readme';

describe('the desktop editor', () => {
  let folder;
  before(() => (folder = mkdtempSync(join(tmpdir(), 'textwright-'))));
  after(() => rmSync(folder, { recursive: true }));

  it('is started on a Mac by the name that the application gives', () => {
    const contents = join(folder, 'Visual Studio Code.app/Contents');
    mkdirSync(join(contents, 'MacOS'), { recursive: true });
    writeFileSync(join(contents, 'Info.plist'), '<dict>\n\t<key>CFBundleExecutable</key>\n\t<string>Code</string>');
    assert.equal(executableFor(join(contents, 'MacOS/Electron')), join(contents, 'MacOS/Code'));
  });

  it('is started elsewhere by the path as it is', () => {
    assert.equal(executableFor(join(folder, 'linux/code')), join(folder, 'linux/code'));
  });

  it('is not what `code` starts in a remote terminal', () => {
    assert.equal(isRemoteCommand('/usr/share/code/bin/code', {}), false);
    assert.equal(isRemoteCommand('/usr/share/code/bin/code', { VSCODE_IPC_HOOK_CLI: 'a.sock' }), true);
    assert.equal(isRemoteCommand('/home/a/.vscode-server/bin/1/bin/remote-cli/code', {}), true);
  });
});

describe("the package's README", () => {
  it('takes in the pages that it links to, once, and leaves code and web addresses alone', () => {
    const pages = {
      'README.md': '![A picture](media/a.png)[A](docs/a.md) `[B](b.md)` [C](https://example.com) [D](src/d.ts)',
      'docs/a.md': '[Top](../README.md) [Keys](#keys-and-more)\n\n## Keys, and more',
    };
    assert.equal(
      selfContainedReadme((path) => pages[path]),
      '<a id="readme-md"></a>\n\n[A](#docs-a-md) `[B](b.md)` [C](https://example.com) D\n---\n\n' +
        '<a id="docs-a-md"></a>\n\n[Top](#readme-md) [Keys](#docs-a-md-keys-and-more)\n\n' +
        '<a id="docs-a-md-keys-and-more"></a>\n\n## Keys, and more',
    );
  });
});
