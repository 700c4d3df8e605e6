import * as vscode from 'vscode';
import { TextwrightError } from '../../core/error';
import { isRegex } from '../../core/run/options';
import { checkStep, missingOptions, optionsOf, type Step } from '../../core/run/steps';
import { asPlainText } from '../../editor/messages';
import { BACK, type Back, type Dialogue } from '../dialogue';
import { labelOf, previewOf, withOptions, type MoreOptions, type Question } from './question';
import { notationFor } from './typedValues';

/** Find's own names for its toggles, in its order. Its first is the opposite of `ignoreCase`. */
const FIND_TOGGLES: Readonly<Record<string, { tooltip: string; isInverse?: true }>> = {
  'case-sensitive': { tooltip: 'Match Case', isInverse: true },
  'whole-word': { tooltip: 'Match Whole Word' },
  regex: { tooltip: 'Use Regular Expression' },
};

/** Asks for an option in an input box that checks and previews each keystroke. */
export async function typeOption(dialogue: Dialogue, question: Question): Promise<Step | MoreOptions | Back> {
  const { step, name, option, offered } = question;
  const input = vscode.window.createInputBox();
  const toggles = togglesFor(question);
  const paste = { iconPath: new vscode.ThemeIcon('clippy'), tooltip: 'Take from the Clipboard, One a Line' };

  const toggled = () => withOptions(step, Object.fromEntries(toggles.map((toggle) => [toggle.name, toggle.value()])));
  const notation = () => notationFor(option, isRegex(option, toggled().options));
  const showProblem = (message: string | undefined, severity = vscode.InputBoxValidationSeverity.Error) => {
    input.validationMessage = message && { message: asPlainText(message), severity };
  };
  /** What `work` returns, or `undefined` with the reason shown. */
  const checked = <Result>(work: () => Result): Result | undefined => {
    try {
      return work();
    } catch (error) {
      if (!(error instanceof TextwrightError)) throw error;
      showProblem(error.message);
      return undefined;
    }
  };
  const typed = () => {
    const value = notation().read(input.value);
    const isLeftOut = value === '' && !option.required && (option.type === 'character' || !('default' in option));
    const answer = withOptions(toggled(), { [name]: isLeftOut ? undefined : value });
    checkStep(answer);
    if (option.required && missingOptions(answer).flat().includes(name)) throw new TextwrightError('Type a value.');
    return answer;
  };
  const refresh = () => {
    input.prompt = `${option.description} ${notation().hint}`.trim();
    const answer = checked(typed);
    // An empty box is no mistake until Enter is pressed.
    if (answer || input.value === '') showProblem(undefined);
    dialogue.showResult(answer ? previewOf(dialogue, answer) : dialogue.before, ({ remark }) => {
      if (answer && input.value !== '') showProblem(remark, vscode.InputBoxValidationSeverity.Warning);
    });
  };
  const takeClipboard = async () => {
    const text = await vscode.env.clipboard.readText();
    const written = checked(() => notation().write(notation().fromClipboard?.(text)));
    if (written === undefined) return;
    input.value = written;
    refresh();
  };

  input.placeholder = labelOf(name);
  input.value = notation().write(offered[name]);
  // The user may have to go and copy the list first.
  input.ignoreFocusOut = notation().fromClipboard !== undefined;
  input.buttons = [...(input.ignoreFocusOut ? [paste] : []), ...toggles.map((toggle) => toggle.button)];

  const answer = await dialogue.show<Step | MoreOptions>(
    input,
    { ...question, title: step.transform.title },
    (settle) => {
      refresh();
      input.onDidChangeValue(refresh);
      input.onDidTriggerButton((pressed) => {
        if (pressed === paste) void takeClipboard();
        else if (pressed.toggle) refresh();
        // Placing the caret gives the keyboard back to the box. Otherwise Enter would press the button again.
        input.valueSelection = [input.value.length, input.value.length];
      });
      input.onDidAccept(() => {
        const accepted = checked(typed);
        if (accepted) settle(accepted);
      });
    },
  );
  if (answer === BACK || !('more' in answer) || input.value === '') return answer;
  return { more: checked(typed) ?? step };
}

/** The step's toggles sit in the box of its first option, which is the one that they are about. */
function togglesFor({ step, name, offered }: Question) {
  const options = Object.entries(optionsOf(step.transform));
  if (options.find(([, option]) => option.type !== 'boolean')?.[0] !== name) return [];
  return Object.entries(FIND_TOGGLES).flatMap(([icon, { tooltip, isInverse = false }]) =>
    options
      .filter(([, option]) => option.type === 'boolean' && option.icon === icon)
      .map(([toggleName, option]) => {
        const isOn = (offered[toggleName] ?? option.default) === true;
        const toggle = { checked: isOn !== isInverse };
        return {
          name: toggleName,
          button: {
            iconPath: new vscode.ThemeIcon(icon),
            tooltip,
            location: vscode.QuickInputButtonLocation.Input,
            toggle,
          },
          value: () => toggle.checked !== isInverse,
        };
      }),
  );
}
