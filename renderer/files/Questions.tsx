import { Group, NativeSelect, Radio, Text } from '@mantine/core';
import { IconHelpCircle, IconInfoCircle } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import type { Choices } from '../../src/formats/choices';
import type { Answer, Question } from '../../src/formats/findings';
import type { Reading } from '../../src/formats/reading';
import { parseNumber } from '../../src/formats/values';
import classes from './files.module.css';
import { SystemChoice } from './SystemChoice';
import { TypedChoice } from './TypedChoice';

const MOST_RADIOS = 3;

interface Props {
  choose(change: Choices): void;
}

/** What the file leaves open, and then what is only worth knowing. */
export function Questions({ reading, choose }: Props & { reading: Reading }): ReactNode {
  const { questions, notes } = reading;
  if (questions.length + notes.length === 0) return null;
  return (
    <section aria-label="Questions about the file" className={classes.questions}>
      {questions.map((question, i) => (
        <div
          key={`${question.topic} ${question.field} ${i}`}
          className={classes.question}
          data-open={question.value === undefined || undefined}
        >
          <IconHelpCircle size={18} />
          <div>
            <Text size="sm">
              {question.value === undefined && <b>Needs an answer. </b>}
              {question.text}
            </Text>
            <Answers question={question} choose={choose} />
          </div>
        </div>
      ))}
      {notes.map((note) => (
        <div key={note} className={classes.note}>
          <IconInfoCircle size={18} />
          <Text size="sm">{note}</Text>
        </div>
      ))}
    </section>
  );
}

function Answers({ question, choose }: Props & { question: Question }): ReactNode {
  const { topic, field, text, options, value } = question;
  const answer = (given: Answer): void =>
    choose(field ? { columns: { [field]: given } } : { [topic]: given });
  if (topic === 'crs') return <SystemChoice crs={value as string | undefined} choose={choose} />;
  if (topic === 'start')
    return <TypedChoice aria-label="Start" w={170} value={String(value)} onDone={answer} />;
  if (options.length === 0) return null;

  const picked = String(options.findIndex((option) => option.value === value));
  const pick = (index: string): void => answer(options[Number(index)].value);
  if (options.length > MOST_RADIOS) {
    const data = options.map(({ label }, i) => ({ value: String(i), label }));
    if (picked === '-1') data.unshift({ value: picked, label: 'Choose…' });
    return (
      <NativeSelect
        size="xs"
        maw={280}
        aria-label={text}
        data={data}
        value={picked}
        onChange={({ target }) => pick(target.value)}
      />
    );
  }
  return (
    <Group gap="xs">
      <Radio.Group aria-label={text} size="xs" value={picked} onChange={pick}>
        <Group gap="4px 16px">
          {options.map(({ label }, i) => (
            <Radio key={label} size="xs" value={String(i)} label={label} />
          ))}
        </Group>
      </Radio.Group>
      {topic === 'defaultWeight' && (
        <TypedChoice
          aria-label="Another weight"
          placeholder="Other"
          w={80}
          value={picked === '-1' ? String(value) : ''}
          isValid={(typed) => (parseNumber(typed) ?? -1) >= 0}
          onDone={(typed) => answer(parseNumber(typed))}
        />
      )}
    </Group>
  );
}
