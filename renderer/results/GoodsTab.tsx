import { Text } from '@mantine/core';
import { useMemo, type CSSProperties, type ReactNode } from 'react';
import { goodsText, quantityText } from '../../src/display/amounts';
import { worstServedText } from '../../src/display/answer';
import { shareText } from '../../src/display/figures';
import { t } from '../../src/messages';
import { entriesOf, quantityOf } from '../../src/model/amounts';
import type { Delivery } from '../../src/planning/deliveries';
import { shortGoodsOf, suppliesOf } from '../../src/planning/supply';
import type { StoredPlan } from '../../src/store/records';
import { useFormat, type Format } from '../state';
import { Section } from '../ui/Section';
import { FigureTable } from '../ui/FigureTable';
import { paragraphOf } from '../ui/paragraph';
import classes from './PlanPanel.module.css';
import { RationingQuestion } from './RationingQuestion';
import { StopLink } from './StopLink';
import { useListed } from '../ui/use-listed';
import { namerOf } from '../../src/display/names';

const FIRST_STOPS = 30;

/** Only stock, or stops that may be served in part, make it a question who gets what. */
export function sharesGoods({ scenario: { depots, stops } }: StoredPlan): boolean {
  return (
    depots.some(({ stock }) => stock !== undefined) || stops.some(({ splittable }) => splittable)
  );
}

/** Who gets what and when, and what stays in the store. */
export function GoodsTab({ stored }: { stored: StoredPlan }): ReactNode {
  const { scenario, plan } = stored;
  const format = useFormat(scenario);
  const supplies = useMemo(() => suppliesOf(scenario, plan), [scenario, plan]);
  const [listed, more] = useListed(supplies, FIRST_STOPS);
  return (
    <>
      <Text size="xs">{paragraphOf(worstServedText(supplies, format))}</Text>
      {shortGoodsOf(scenario).length > 0 && <RationingQuestion stored={stored} />}
      <Stock stored={stored} />
      <Section title={t('Who gets what')}>
        <FigureTable
          label={t('Share of need')}
          head={[t('Stop'), t('Gets'), t('When'), t('Of its need')]}
          rows={listed.map(({ stop, calls, given, share }) => ({
            label: <StopLink scenario={scenario} id={stop.id} />,
            cells: [
              goodsText(given, scenario, format) || '–',
              whenOf(calls, format).map((line, i) => (
                <Text key={i} inherit style={{ whiteSpace: 'nowrap' }}>
                  {line}
                </Text>
              )),
              <div
                key="share"
                className={classes.share}
                style={{ '--share': `${100 * share}%` } as CSSProperties}
              >
                {shareText(share, format)}
              </div>,
            ],
          }))}
        />
        {more}
      </Section>
    </>
  );
}

function whenOf(calls: Delivery['calls'], format: Format): string[] {
  const times = calls.map(({ visit }) => format.clock(visit.arrival));
  const count = times.length;
  if (count <= 2) return times;
  return [
    t('{count, plural, one {# call} other {# calls}}', { count }),
    t('from {time}', { time: times[0] }),
    t('to {time}', { time: times[count - 1] }),
  ];
}

function Stock({ stored: { scenario, plan } }: { stored: StoredPlan }): ReactNode {
  const format = useFormat(scenario);
  const rows = (plan.stock ?? []).flatMap(({ depot, used, left }) =>
    entriesOf(left).map(([good, rest]) => ({
      label: [namerOf(scenario)(depot), good].filter(Boolean).join(' · '),
      cells: [quantityOf(used, good) ?? 0, rest].map((quantity) =>
        quantityText(quantity, good, scenario, format),
      ),
    })),
  );
  if (rows.length === 0) return null;
  return (
    <FigureTable label={t('Stock')} head={[t('Stock'), t('Used'), t('Left over')]} rows={rows} />
  );
}
