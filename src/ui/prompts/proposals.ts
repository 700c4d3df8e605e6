import { unlessRefused } from '../../core/error';
import type { Proposal } from '../../core/run/options';
import { checkStep, type Step } from '../../core/run/steps';
import { asPlainText } from '../../editor/messages';
import { BACK, button, type Back, type Dialogue } from '../dialogue';
import { Excerpts, glimpseFor } from '../excerpts';
import { oneLine } from '../oneLine';
import { pick, pickMany, type Row } from '../pick';
import { detailOf, Samples } from '../samples';
import { typeOption } from './inputPrompt';
import { previewOf, screenFor, withOptions, type MoreOptions, type Question } from './question';
import { notationFor } from './typedValues';

const TYPE = Symbol('type');

/** Offers the values that an option proposes for this text, such as a table's columns. Any other can be typed. */
export async function proposeOrType(dialogue: Dialogue, question: Question): Promise<Step | MoreOptions | Back> {
  const proposals = await proposalsFor(dialogue, question);
  if (proposals.length === 0) return typeOption(dialogue, question);
  const choose = question.option.type === 'range' ? tickProposals : pickProposal;
  for (;;) {
    const chosen = await choose(dialogue, question, proposals);
    if (chosen !== TYPE) return chosen;
    const typed = await typeOption(dialogue, { ...question, isFirst: false });
    if (typed !== BACK) return typed;
  }
}

async function proposalsFor(dialogue: Dialogue, { step, option }: Question): Promise<readonly Proposal[]> {
  const glimpse = (await glimpseFor(dialogue, step)) ?? { text: '', language: undefined, isWhole: true };
  return unlessRefused(() => option.propose?.(glimpse, step.options)) ?? [];
}

async function tickProposals(dialogue: Dialogue, question: Question, proposals: readonly Proposal[]) {
  type Value = Proposal['value'] | typeof TYPE;
  const answerFor = (values: Value[]) => withOptions(question.step, { [question.name]: values.join(',') || undefined });
  const screen = {
    ...screenFor(question),
    placeholder: 'Tick them, or type names or positions such as 4,1..2',
    rows: proposals.map(({ label, value }) => ({ label: asPlainText(oneLine(label)), value })),
    buttons: [button<Value[]>('edit', 'Type Them Instead', [TYPE])],
    typeable: (typed: string) => typed,
  };
  const values = await pickMany<Value>(dialogue, screen, (ticked) => previewOf(dialogue, answerFor(ticked)));
  if (values === BACK) return BACK;
  return values.length === 0 || values[0] === TYPE ? TYPE : answerFor(values);
}

function pickProposal(dialogue: Dialogue, question: Question, proposals: readonly Proposal[]) {
  const { step, name, option, offered } = question;
  const samples = new Samples(new Excerpts(dialogue));
  const rowFor = (label: string, given: unknown): Row<Step> => {
    const value = withOptions(step, { [name]: given });
    const steps = previewOf(dialogue, value);
    const sample = samples.now(steps);
    const detail = sample.kind === 'result' ? detailOf(sample, '') : undefined;
    return { label: asPlainText(oneLine(label)), detail, value, steps };
  };
  const notation = notationFor(option, false);
  const last = offered[name];
  const isNew = last !== undefined && !proposals.some(({ value }) => value === last);
  const rows = [
    ...(isNew ? [rowFor(notation.write(last), last)] : []),
    ...proposals.map(({ label, value }) => rowFor(label, value)),
  ];
  const another: Row<typeof TYPE> = { label: '$(edit) Type Another…', value: TYPE };

  return pick<Step | MoreOptions | typeof TYPE>(dialogue, {
    ...screenFor(question),
    rows: [...rows, another],
    active: rows.find(({ value }) => last !== undefined && value?.options[name] === last),
    search(typed) {
      const given = notation.read(typed);
      const isValid = unlessRefused(() => checkStep(withOptions(step, { [name]: given }))) !== undefined;
      const asTyped = isValid && !rows.some(({ label }) => label === typed) ? [rowFor(typed, given)] : [];
      const holding = rows.filter(({ label }) => label.toLowerCase().includes(typed.toLowerCase()));
      return [...asTyped, ...holding.sort((a, b) => Number(b.label === typed) - Number(a.label === typed)), another];
    },
  });
}
