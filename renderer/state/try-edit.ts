import { t } from '../../src/messages';
import { InputError } from '../../src/model/errors';
import type { Scenario } from '../../src/model/scenario';
import { notifyError } from './notices';
import { edit } from './scenario';

/** An edit that may be refused, such as one that passes a limit. Says why, and returns false. */
export function tryEdit(label: string, recipe: (draft: Scenario) => void): boolean {
  try {
    edit(label, (draft) => void recipe(draft));
    return true;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    notifyError(error, t('Nothing was changed'));
    return false;
  }
}
