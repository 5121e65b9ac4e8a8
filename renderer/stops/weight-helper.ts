import type { ScenarioKind } from '../../src/model/scenario';

interface WeightHelper {
  formula: string;
  quantity: { header: string; help: string };
  rate: { header: string; help: string };
}

/** The two things that a planner knows, from which `derivedWeight` works out a weight. */
export const WEIGHT_HELPERS: Record<ScenarioKind, WeightHelper> = {
  relief: {
    formula: 'people × severity',
    quantity: { header: 'People', help: 'How many people are waiting there.' },
    rate: {
      header: 'Severity',
      help: 'On any scale, such as 1 for light and 3 for grave. Blank is 1.',
    },
  },
  perishable: {
    formula: 'value × spoilage per hour',
    quantity: { header: 'Value', help: 'What the goods for this store are worth.' },
    rate: {
      header: 'Spoils/h',
      help: 'The share of the value that is lost each hour, such as 5%.',
    },
  },
  general: {
    formula: 'quantity × urgency',
    quantity: { header: 'Quantity', help: 'How much, or how many, is waiting there.' },
    rate: {
      header: 'Urgency',
      help: 'On any scale, such as 1 for low and 3 for high. Blank is 1.',
    },
  },
};
