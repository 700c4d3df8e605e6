import * as vscode from 'vscode';
import { optionsOf } from '../../core/run/steps';
import type { Question } from './question';

/** Find's own names for its toggles, in its order. Its first is the opposite of `ignoreCase`. */
const FIND_TOGGLES: Readonly<Record<string, { tooltip: string; isInverse?: true }>> = {
  'case-sensitive': { tooltip: 'Match Case', isInverse: true },
  'whole-word': { tooltip: 'Match Whole Word' },
  regex: { tooltip: 'Use Regular Expression' },
};

/** `QuickInputButtonLocation.Input`, which the oldest API that is supported does not have. */
const INSIDE_THE_BOX = 3;

/** A button that turns a boolean option on and off. */
export interface Toggle {
  readonly name: string;
  readonly button: vscode.QuickInputButton;
  value(): boolean;
  /** Call when its button has been pressed. */
  press(input: vscode.InputBox): void;
  /** What the prompt has to say of it, where the button cannot show whether it is on. */
  state(): string;
}

/** The step's toggles belong to the box of its first option, which is the one that they are about. */
export function togglesFor({ step, name, offered }: Pick<Question, 'step' | 'name' | 'offered'>): Toggle[] {
  const options = Object.entries(optionsOf(step.transform));
  if (options.find(([, option]) => option.type !== 'boolean')?.[0] !== name) return [];
  const make = hasInlineToggles() ? inlineToggle : titleBarToggle;
  return Object.entries(FIND_TOGGLES).flatMap(([icon, { tooltip, isInverse = false }]) =>
    options
      .filter(([, option]) => option.type === 'boolean' && option.icon === icon)
      .map(([toggleName, option]) => {
        const isOn = (offered[toggleName] ?? option.default) === true;
        const toggle = make(new vscode.ThemeIcon(icon), tooltip, isOn !== isInverse);
        return { ...toggle, name: toggleName, value: () => toggle.value() !== isInverse };
      }),
  );
}

/** Before VS Code 1.109 they were a proposal, which an extension is refused for using. */
function hasInlineToggles(): boolean {
  const [major = 0, minor = 0] = vscode.version.split('.').map(Number);
  return major > 1 || minor >= 109;
}

function inlineToggle(iconPath: vscode.ThemeIcon, tooltip: string, checked: boolean): Omit<Toggle, 'name'> {
  const button = { iconPath, tooltip, location: INSIDE_THE_BOX, toggle: { checked } };
  return { button, value: () => button.toggle.checked, press: () => undefined, state: () => '' };
}

function titleBarToggle(iconPath: vscode.ThemeIcon, title: string, checked: boolean): Omit<Toggle, 'name'> {
  const state = () => `${title} is ${checked ? 'on' : 'off'}`;
  const button = { iconPath, tooltip: state() };
  const press = (input: vscode.InputBox) => {
    checked = !checked;
    button.tooltip = state();
    input.buttons = [...input.buttons];
  };
  return { button, value: () => checked, press, state: () => (checked ? `${state()}.` : '') };
}
