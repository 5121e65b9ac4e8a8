import { figureRows } from '../display/figures';
import { t } from '../messages';
import type { Scenario } from '../model/scenario';
import { planTradeOffs, type Front, type TradeOffOptions } from '../planning/trade-offs';
import { formatOf, translated } from './in-language';
import { openScenarioFile } from './open-scenario-file';
import { tenths } from './numbers';
import { budgetOf } from './plan-on-threads';
import type { BudgetFlags, ScenarioFlags } from './plan-flags';
import { runWithWorkers } from './run-with-workers';
import { formatTable, harmless, print, printJson, progressLine } from './terminal';

interface TradeOffFlags extends ScenarioFlags, BudgetFlags, Pick<TradeOffOptions, 'against'> {
  json?: boolean;
}

export function tradeOffs(file: string, flags: TradeOffFlags): Promise<void> {
  return runWithWorkers(flags.workers, async (workers, signal) => {
    const { scenario, networkFile } = await openScenarioFile(file, flags);
    const fronts = await planTradeOffs(
      scenario,
      { ...budgetOf(flags), against: flags.against },
      {
        workers,
        signal,
        networkFile,
        onProgress: ({ fraction }) => progressLine(`${Math.round(100 * fraction)} %`),
      },
    );
    if (flags.json)
      printJson(fronts.map((front) => ({ ...front, plans: front.plans.map(translated) })));
    else
      print(
        [harmless(scenario.name), ...fronts.map((front) => frontText(scenario, front))].join(
          '\n\n',
        ),
      );
  });
}

function frontText(scenario: Scenario, front: Front): string {
  const { measure, plans, freshest, balanced, cheapest } = front;
  const title = {
    cost: t('Loss against cost'),
    km: t('Loss against distance'),
    minutes: t('Loss against the last arrival'),
  }[measure];
  const marks: [number, string][] = [
    [freshest, t('freshest')],
    [balanced, t('balanced')],
    [cheapest, measure === 'minutes' ? t('ends soonest') : t('cheapest')],
  ];
  const format = formatOf(scenario);
  const figures = figureRows(
    plans.map((routing) => ({ scenario, routing })),
    format,
  );
  const rows = plans.map(({ loss }, i) => [
    i + 1,
    tenths(loss),
    ...figures.map(({ cells }) => cells[i]),
    marks
      .filter(([index]) => index === i)
      .map(([, name]) => name)
      .join(', '),
  ]);
  return `${title}\n${formatTable([['#', t('Loss'), ...figures.map(({ label }) => label), ''], ...rows])}`;
}
