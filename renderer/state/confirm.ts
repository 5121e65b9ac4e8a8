import { create } from 'zustand';

export interface Question {
  title: string;
  message: string;
  /** The label of the button that goes ahead. */
  action: string;
}

export const useQuestion = create<{ asked: (Question & { answer(yes: boolean): void }) | null }>(
  () => ({ asked: null }),
);

/** Asks before something that cannot be undone. */
export function confirm(question: Question): Promise<boolean> {
  useQuestion.getState().asked?.answer(false);
  return new Promise((resolve) => {
    const answer = (yes: boolean): void => {
      useQuestion.setState({ asked: null });
      resolve(yes);
    };
    useQuestion.setState({ asked: { ...question, answer } });
  });
}
