import * as vscode from 'vscode';
import { TextwrightError } from '../../core/error';
import { labelOf } from '../../core/run/entries';
import { isRegex, type Option } from '../../core/run/options';
import { checkStep, missingOptions, type Step } from '../../core/run/steps';
import { asPlainText } from '../../editor/messages';
import { isSecret } from '../../editor/settings/secrets';
import { BACK, type Back, type Dialogue } from '../dialogue';
import { previewOf, withOptions, type MoreOptions, type Question } from './question';
import { togglesFor } from './toggles';
import { notationFor, type Notation } from './typedValues';

/** What cannot be seen is taken just as it is typed, and is never offered again. */
const UNSEEN: Notation = { hint: '', read: (typed) => typed || undefined, write: () => '' };

/** Asks for an option in an input box that checks and previews each keystroke. */
export async function typeOption(dialogue: Dialogue, question: Question): Promise<Step | MoreOptions | Back> {
  const { step, name, option, offered } = question;
  const input = vscode.window.createInputBox();
  const toggles = togglesFor(question);
  input.password = isSecret(step.transform, name);
  const paste = { iconPath: new vscode.ThemeIcon('clippy'), tooltip: 'Take from the Clipboard, One a Line' };

  const toggled = () => withOptions(step, Object.fromEntries(toggles.map((toggle) => [toggle.name, toggle.value()])));
  const notation = () => (input.password ? UNSEEN : notationFor(option, isRegex(option, toggled().options)));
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
    const isMissing = value === undefined || missingOptions(answer).flat().includes(name);
    if (option.required && isMissing) throw new TextwrightError('Type a value.');
    return answer;
  };
  const refresh = () => {
    const sentences = [option.description, hintFor(option, notation()), ...toggles.map((toggle) => toggle.state())];
    input.prompt = sentences.filter(Boolean).join(' ');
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
        const toggle = toggles.find(({ button }) => button === pressed);
        if (toggle) {
          toggle.press(input);
          refresh();
        }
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

/** A range's hint is a row of examples: one too many where the description has its own, and wrong where names do. */
function hintFor(option: Option, { hint }: Notation): string {
  const isToldAlready = 'byName' in option || (option.type === 'range' && /such as/i.test(option.description));
  return isToldAlready || option.description.includes(hint) ? '' : hint;
}
