import type { Scenario } from '../../src/model/scenario';

const keys = new WeakMap<Scenario, string>();

/** Makes a request about a scenario, sending the scenario itself only if the host does not hold it. */
export async function askAbout<Answer>(
  scenario: Scenario,
  ask: (subject: { key: string; scenario?: Scenario }) => Promise<Answer | null>,
): Promise<Answer> {
  const key = keys.get(scenario) ?? crypto.randomUUID();
  keys.set(scenario, key);
  return (await ask({ key })) ?? (await ask({ key, scenario }))!;
}
