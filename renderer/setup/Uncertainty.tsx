import { SimpleGrid } from '@mantine/core';
import type { ReactElement } from 'react';
import { setField } from '../../src/editing/drafts';
import { t } from '../../src/messages';
import { scenarioSchema } from '../../src/model/scenario';
import { percentCodec } from '../fields/codecs';
import { Field } from '../fields/Field';
import { useFormat, useScenario } from '../state';
import { ScenarioField } from './ScenarioField';

export function Uncertainty(): ReactElement {
  const format = useFormat();
  const uncertainty = useScenario((scenario) => scenario.uncertainty);
  const hasConfidence = useScenario(({ confidence }) => confidence !== undefined);
  const codecOf = (name: 'uncertainty' | 'confidence'): ReturnType<typeof percentCodec> =>
    percentCodec(format, scenarioSchema.shape[name].unwrap());
  return (
    <SimpleGrid cols={2} spacing="xs">
      <Field
        label={t('Travel times vary by')}
        description={t('Such as 30 %. Arrivals are then shown as ranges.')}
        path={['uncertainty']}
        codec={codecOf('uncertainty')}
        value={uncertainty}
        set={(draft, spread) => {
          setField(draft, 'uncertainty', spread || undefined);
          if (!spread) delete draft.confidence;
        }}
      />
      {(Boolean(uncertainty) || hasConfidence) && (
        <ScenarioField
          name="confidence"
          label={t('Chance to be on time')}
          description={t('Such as 90 %. Planning then leaves time to spare.')}
          codec={codecOf('confidence')}
        />
      )}
    </SimpleGrid>
  );
}
