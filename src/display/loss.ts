import { t } from '../messages';
import type { Plan } from '../model/plan';
import type { Scenario } from '../model/scenario';
import { leavesOutSame } from '../planning/comparison';
import type { Format } from './format';

/** Relief loss is only ever called casualties when the planner has said that the rates are real. */
function lossKindOf({ kind, realRates }: Scenario): string {
  return kind === 'relief' && realRates ? 'casualties' : kind;
}

/** The figures behind the answer, and what they mean: a paragraph each. */
export function lossExplained(scenario: Scenario, plan: Plan, format: Format): string[] {
  const { baseline } = plan;
  const paragraphs = [
    t(
      '{kind, select, casualties {Expected casualties} relief {Casualty index} perishable {Spoilage loss} other {Loss}} {loss} against {other} with nearest-first.',
      {
        kind: lossKindOf(scenario),
        loss: format.loss(plan.loss),
        other: format.loss(baseline.loss),
      },
    ),
    t(
      'Loss is each stop’s urgency × how long it waits, added up. Planning makes it as low as it can.',
    ),
  ];
  if (scenario.kind === 'relief') {
    paragraphs.push(
      t(
        'In relief, urgency is the casualty rate in unit time (CRUT): how fast harm grows while a village waits. It is people × severity.',
      ),
    );
  }
  if (scenario.kind === 'perishable') {
    paragraphs.push(
      t(
        'For goods that spoil, urgency is the loss rate in unit time (LRUT): the value that is lost in each minute on the way.',
      ),
    );
  }
  if (plan.cost > 0) {
    paragraphs.push(
      t(
        'One unit of loss counts as {value}. With the cost, the total is {total} against {other}.',
        {
          value: format.money(scenario.lossValue ?? 1),
          total: format.money(plan.total),
          other: format.money(baseline.total),
        },
      ),
    );
  }
  if (!leavesOutSame(plan, baseline)) {
    paragraphs.push(
      t(
        'The two serve different stops, and a stop that is left out adds no loss. So their losses cannot be compared.',
      ),
    );
  }
  return [
    ...paragraphs,
    t(
      'Nearest-first is what a dispatcher would do unaided: the next free vehicle goes to the nearest stop that it may serve.',
    ),
  ];
}
