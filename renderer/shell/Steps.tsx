import { UnstyledButton } from '@mantine/core';
import { IconCheck, IconExclamationMark } from '@tabler/icons-react';
import { useId, type ReactNode } from 'react';
import { t } from '../../src/messages';
import { showStep, useFormat } from '../state';
import { stepOf, useView, type JobStep } from '../state/view';
import classes from './Steps.module.css';
import { useStepStatus, type StepStatus } from './use-step-status';

const STEPS: [JobStep, () => string][] = [
  ['stops', () => t('Stops')],
  ['vehicles', () => t('Vehicles')],
  ['plan', () => t('Plan')],
  ['day', () => t('The day')],
];

/** Where the planner is in the job, and what each step still lacks. */
export function Steps({ narrow }: { narrow: boolean }): ReactNode {
  const status = useStepStatus();
  return (
    <nav className={classes.steps} aria-label={t('Steps')} data-narrow={narrow || undefined}>
      {STEPS.map(([step, label], i) => (
        <StepButton key={step} step={step} number={i + 1} label={label()} {...status[step]} />
      ))}
    </nav>
  );
}

interface Props extends StepStatus {
  step: JobStep;
  number: number;
  label: string;
}

function StepButton({ step, number, label, state, text }: Props): ReactNode {
  const id = useId();
  const format = useFormat();
  const isCurrent = useView((view) => stepOf(view) === step);
  const marks = {
    open: format.number(number),
    ready: <IconCheck size={14} stroke={2.5} />,
    wanting: <IconExclamationMark size={16} stroke={2.5} />,
  };
  return (
    <UnstyledButton
      className={classes.step}
      aria-label={label}
      aria-describedby={id}
      aria-current={isCurrent ? 'step' : undefined}
      onClick={() => showStep(step)}
    >
      <span className={classes.mark} data-state={state} aria-hidden>
        {marks[state]}
      </span>
      <span className={classes.label}>{label}</span>
      <span className={classes.status} id={id}>
        {text}
      </span>
    </UnstyledButton>
  );
}
