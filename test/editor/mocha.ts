// Mocha's browser build runs in both extension hosts. Importing this first defines `describe` and `it`.
import 'mocha/mocha.js';

mocha.setup({ ui: 'bdd', timeout: 60_000, reporter: report as never });

export async function runMocha(host: string, grep: string) {
  if ('WorkerGlobalScope' in globalThis !== (host === 'web')) throw new Error(`This is not the ${host} host.`);
  // The browser build's own `run` reads the page's address, which the Node host lacks.
  const runner = Mocha.prototype.run.call(mocha.grep(grep));
  await new Promise((resolve) => runner.on('end', resolve));
  const { passes, failures } = runner.stats;
  console.log(`${passes} passed, ${failures} failed`);
  if (failures > 0 || passes === 0) throw new Error('The editor suite failed.');
}

function report(runner) {
  runner.on('pass', (test) => console.log(`  ✔ ${test.fullTitle()}`));
  runner.on('fail', (test, { message, actual, expected }) => {
    const values = expected === undefined ? '' : `\n${JSON.stringify({ actual, expected }).slice(0, 2000)}`;
    console.log(`  ✖ ${test.fullTitle()}\n${message}${values}`);
  });
}
