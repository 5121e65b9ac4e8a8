import { create } from 'zustand';

export interface Confirmation {
  title: string;
  message: string;
  /** The label of the button that goes ahead. */
  action: string;
}

export const useConfirmation = create<{
  asked: (Confirmation & { answer(yes: boolean): void }) | null;
}>(() => ({ asked: null }));

/** Asks before something that cannot be undone. */
export function confirm(question: Confirmation): Promise<boolean> {
  useConfirmation.getState().asked?.answer(false);
  return new Promise((resolve) => {
    const answer = (yes: boolean): void => {
      useConfirmation.setState({ asked: null });
      resolve(yes);
    };
    useConfirmation.setState({ asked: { ...question, answer } });
  });
}
