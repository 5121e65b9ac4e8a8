import { Button, Group, NativeSelect, Radio, Text } from '@mantine/core';
import { IconHelpCircle, IconHistory, IconInfoCircle } from '@tabler/icons-react';
import { useState, type ReactNode } from 'react';
import type { Choices } from '../../src/formats/choices';
import type { ChoiceValue, LevelTopic, Question } from '../../src/formats/findings';
import type { Reading } from '../../src/formats/reading';
import { parseNumber } from '../../src/formats/values';
import { t } from '../../src/messages';
import { api } from '../api';
import { notifyError } from '../state';
import { CustomersChoice } from './CustomersChoice';
import classes from './files.module.css';
import { LevelChoices } from './LevelChoices';
import { SystemChoice } from './SystemChoice';
import { TypedChoice } from './TypedChoice';
import type { ImportSettings } from './use-reading';

const MOST_RADIOS = 3;

interface Props {
  choose(change: Choices): void;
}

interface ListProps extends Props {
  reading: Reading;
  settings: ImportSettings;
  change(change: Partial<ImportSettings>): void;
}

/** What the file leaves open, and then what is only worth knowing. Answers from last time are folded away. */
export function Questions({
  reading,
  settings: { recalled },
  change,
  choose,
}: ListProps): ReactNode {
  const [showsAll, setShowsAll] = useState(false);
  const { notes } = reading;
  const last = recalled?.choices;
  const isOld = ({ topic, field, answered }: Question): boolean =>
    answered && last !== undefined && (field ? field in (last.columns ?? {}) : topic in last);
  const questions = reading.questions.filter((question) => showsAll || !isOld(question));
  const forget = (): void => {
    const layout = recalled!.layout!;
    api('rememberLayout', { layout, memory: null }).catch(notifyError);
    change({ choices: {}, recalled: { layout } });
  };
  if (!last && questions.length + notes.length === 0) return null;
  return (
    <section aria-label={t('Questions about the file')} className={classes.questions}>
      {last && (
        <div className={classes.note}>
          <IconHistory size={18} />
          <Group gap="0 8px">
            <Text size="sm">{t('Read like the last file with these columns.')}</Text>
            {questions.length < reading.questions.length && (
              <Button variant="subtle" size="compact-xs" onClick={() => setShowsAll(true)}>
                {t('Show the answers')}
              </Button>
            )}
            <Button variant="subtle" size="compact-xs" onClick={forget}>
              {t('Start again')}
            </Button>
          </Group>
        </div>
      )}
      {questions.map((question, i) => (
        <div
          key={`${question.topic} ${question.field} ${i}`}
          className={classes.question}
          data-open={question.value === undefined || undefined}
        >
          <IconHelpCircle size={18} />
          <div>
            <Text size="sm">
              {question.value === undefined && <b>{t('Needs an answer.')} </b>}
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
  const { topic, field, text, options, value, levels } = question;
  const answer = (given: ChoiceValue): void =>
    choose(field ? { columns: { [field]: given } } : { [topic]: given });
  if (levels) return <LevelChoices topic={topic as LevelTopic} levels={levels} choose={choose} />;
  if (topic === 'orders') return <CustomersChoice />;
  if (topic === 'crs') return <SystemChoice crs={value as string | undefined} choose={choose} />;
  if (topic === 'start')
    return <TypedChoice aria-label={t('Start')} w={170} value={String(value)} onDone={answer} />;
  if (options.length === 0) return null;

  const picked = String(options.findIndex((option) => option.value === value));
  const pick = (index: string): void => answer(options[Number(index)].value);
  if (options.length > MOST_RADIOS) {
    const data = options.map(({ label }, i) => ({ value: String(i), label }));
    if (picked === '-1') data.unshift({ value: picked, label: t('Choose…') });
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
          aria-label={t('Another urgency')}
          placeholder={t('Other')}
          w={80}
          value={picked === '-1' ? String(value) : ''}
          isValid={(typed) => (parseNumber(typed) ?? -1) >= 0}
          onDone={(typed) => answer(parseNumber(typed))}
        />
      )}
    </Group>
  );
}
