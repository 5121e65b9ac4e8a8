import { Button, Stack } from '@mantine/core';
import { notifications } from '@mantine/notifications';
import { t } from '../../src/messages';

export interface NoticeAction {
  label: string;
  run(): void;
}

const NOTICE_MS = 5000;
const NOTICE_WITH_ACTION_MS = 12_000;
const closeButton = (): object => ({ closeButtonProps: { 'aria-label': t('Dismiss') } });

/** Says that something was done, and goes away by itself. */
export function notify(message: string, action?: NoticeAction): void {
  const id: string = notifications.show({
    // Saying the same again would only cover more of the table.
    ...(!action && { id: idOf(message) }),
    role: 'status',
    autoClose: action ? NOTICE_WITH_ACTION_MS : NOTICE_MS,
    ...closeButton(),
    message: (
      <Stack gap={6} align="flex-start">
        {message}
        {action && (
          <Button
            size="compact-xs"
            variant="light"
            onClick={() => {
              notifications.hide(id);
              action.run();
            }}
          >
            {action.label}
          </Button>
        )}
      </Stack>
    ),
  });
}

/** Shows an error until it is dismissed. Work that the planner stopped is no error. */
export function notifyError(error: unknown, title = t('That did not work')): void {
  if (error instanceof Error && error.name === 'Stopped') return;
  const message = error instanceof Error ? error.message : String(error);
  // The id keeps a fault that repeats from filling the screen.
  const id = idOf(`${title} ${message}`);
  notifications.show({ id, title, message, color: 'red', autoClose: false, ...closeButton() });
}

function idOf(text: string): string {
  return text.replace(/\s/g, '-');
}
