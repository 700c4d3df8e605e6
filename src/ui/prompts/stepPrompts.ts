import { missingOptions, optionsOf, wantedOptions, type Step } from '../../core/run/steps';
import { defaultsFor } from '../../editor/settings/defaults';
import { planRun } from '../../editor/targets/plannedRun';
import { BACK, button, type Back, type Dialogue } from '../dialogue';
import { askForExamples } from '../example/examplePrompt';
import { glimpseFor } from '../excerpts';
import { pick, type Row } from '../pick';
import { pickDocument } from './documentPrompt';
import { typeOption } from './inputPrompt';
import { optionRows, type OptionAction } from './optionRows';
import { pickAmongAlternatives, pickChoice, tickChoices } from './pickPrompts';
import { proposeOrType } from './proposals';
import { previewOf, withOptions, type MoreOptions, type Question } from './question';

/** Asks for the options that a step lacks, one screen each, with Back between them. */
export async function askMissing(dialogue: Dialogue, step: Step): Promise<Step | Back> {
  const needs = await needsOf(dialogue, step);
  const remembered = dialogue.services.history.answersFor(step.transform.id);
  let current = step;
  for (let index = 0; index < needs.length;) {
    const names = needs[index] ?? [];
    const offered = { ...remembered, ...effective(dialogue, current).options };
    const screen = { position: [index + 1, needs.length] as const, isFirst: index === 0 && !dialogue.hasMenu };
    const answer = await askOneOf(dialogue, names, { ...screen, step: current, offered });
    if (answer === BACK) {
      if (--index < 0) return BACK;
    } else if ('more' in answer) {
      const edited = await editOptions(dialogue, answer.more);
      if (edited !== BACK) return edited;
    } else {
      current = answer;
      const stillMissing = missingOptions(current).flat();
      if (!names.some((name) => stillMissing.includes(name))) index++;
    }
  }
  if (needs.length > 0) remember(dialogue, current);
  return withoutDefaults(dialogue, current);
}

/** Lists every option of a step for the user to change, then asks for any that is still missing. */
export async function editOptions(dialogue: Dialogue, step: Step): Promise<Step | Back> {
  const { title, summary } = step.transform;
  let last: string | undefined;
  for (;;) {
    const filled = effective(dialogue, step);
    const done: Row<OptionAction | 'done'> = {
      label: '$(check) Done',
      description: title,
      detail: summary,
      value: 'done',
    };
    const steps = previewOf(dialogue, step);
    const rows = [done, ...optionRows(step, filled)].map((row) => ({ ...row, steps }));
    const active = rows.find(({ value }) => typeof value === 'object' && value.name === last) ?? rows[0];
    const action = await pick(dialogue, { title, placeholder: 'Choose an option to change', rows, active });
    if (action === BACK) return BACK;

    if (action === 'done') {
      const complete = await askMissing(dialogue, step);
      if (complete !== BACK) return complete;
      continue;
    }
    const { name, option, reset } = action;
    const value = filled.options[name] ?? option.default;
    // Having set a value, the user most likely wants to be done; having flipped a switch, to stay by it.
    const isSwitch = reset === true || option.type === 'boolean';
    last = isSwitch ? name : undefined;
    if (isSwitch) {
      step = withOptions(step, { [name]: reset ? undefined : value !== true });
      continue;
    }
    const lastTyped = dialogue.services.history.answersFor(step.transform.id)[name];
    const offered = { ...filled.options, [name]: value ?? lastTyped };
    const answer = await askOption(dialogue, { step, name, option, offered, buttons: [] });
    if (answer !== BACK && !('more' in answer)) remember(dialogue, (step = answer));
  }
}

/** Goes straight to a step's list of things to tick, or to all its options if it has no such list. */
export async function editTicks(dialogue: Dialogue, step: Step): Promise<Step | Back> {
  const [name, option] = Object.entries(optionsOf(step.transform)).find(([, { type }]) => type === 'choices') ?? [];
  if (name === undefined || option?.type !== 'choices') return editOptions(dialogue, step);
  const offered = effective(dialogue, step).options;
  return tickChoices(dialogue, { step, name, option, offered, buttons: [], isFirst: true }, option);
}

/** Asks for an option. Where any of several will do, the choices of one are listed, and the others as rows below. */
async function askOneOf(
  dialogue: Dialogue,
  names: readonly string[],
  screen: Omit<Question, 'name' | 'option' | 'buttons'>,
): Promise<Step | MoreOptions | Back> {
  const step = withOptions(screen.step, Object.fromEntries(names.map((name) => [name, undefined])));
  const buttons = [button('gear', 'All Options', { more: screen.step })];
  const questions = Object.entries(optionsOf(step.transform))
    .filter(([name]) => names.includes(name))
    .map(([name, option]) => ({ ...screen, name, option, step, buttons }));
  const [first] = questions;
  if (!first) return step;
  const listed = questions.find(({ option }) => 'choices' in option);
  if (questions.length === 1 || !listed) return askOption(dialogue, first);

  for (;;) {
    const chosen = await pickAmongAlternatives(dialogue, listed, questions);
    if (chosen === BACK || !('option' in chosen)) return chosen;
    const answer = await askOption(dialogue, { ...chosen, isFirst: false });
    if (answer !== BACK) return answer;
  }
}

async function askOption(dialogue: Dialogue, question: Question): Promise<Step | MoreOptions | Back> {
  const { option } = question;
  if (option.type === 'choice') return pickChoice(dialogue, question, option);
  if (option.type === 'choices') return tickChoices(dialogue, question, option);
  if (option.type === 'document') return pickDocument(dialogue, question);
  if (option.type === 'pairs' && option.areExamples) return askForExamples(dialogue, question);
  return option.propose ? proposeOrType(dialogue, question) : typeOption(dialogue, question);
}

/** What to ask once the user's defaults and, for a comparison, a second selection have been counted in. */
async function needsOf(dialogue: Dialogue, step: Step): Promise<(readonly string[])[]> {
  const { selected, before, delivery } = dialogue;
  const mayAsk = Object.values(step.transform.options ?? {}).some((option) => option.askIf);
  if (missingOptions(step).length === 0 && !mayAsk) return [];
  const planned = planRun(selected, { steps: [...before, step], scope: delivery.scope }).steps.at(-1) ?? step;
  return wantedOptions(planned, mayAsk ? await glimpseFor(dialogue, step) : undefined);
}

function effective(dialogue: Dialogue, step: Step): Step {
  return defaultsFor(dialogue.selected.document)(step);
}

/** Toggles that were left as they would be anyway need not clutter a saved pipeline or a keybinding. */
function withoutDefaults(dialogue: Dialogue, step: Step): Step {
  const base = effective(dialogue, { ...step, options: {} }).options;
  const needless = Object.entries(optionsOf(step.transform)).filter(
    ([name, option]) =>
      option.type === 'boolean' && !option.auto && step.options[name] === (base[name] ?? option.default ?? false),
  );
  return withOptions(step, Object.fromEntries(needless.map(([name]) => [name, undefined])));
}

function remember(dialogue: Dialogue, { transform, options }: Step): void {
  const typed = Object.entries(options).filter(([name]) => optionsOf(transform)[name]?.type !== 'document');
  dialogue.services.history.rememberAnswers(transform.id, Object.fromEntries(typed));
}
