import { Alert, Button, Group, Text } from '@mantine/core';
import { IconAlertTriangle } from '@tabler/icons-react';
import { Component, type ReactNode } from 'react';
import { t } from '../../src/messages';
import { closeScenario } from '../state/library';

interface Props {
  children: ReactNode;
}

/** Keeps a fault in one part of the window from blanking the rest. */
export class ErrorBoundary extends Component<Props, { message: string | null }> {
  override state = { message: null };

  static getDerivedStateFromError(error: unknown): { message: string } {
    return { message: error instanceof Error ? error.message : String(error) };
  }

  override render(): ReactNode {
    const { message } = this.state;
    if (message === null) return this.props.children;
    const retry = (): void => this.setState({ message: null });
    return (
      <Alert
        m="md"
        color="red"
        icon={<IconAlertTriangle />}
        title={t('This part of the window could not be shown')}
      >
        <Text size="sm">{t('This is a fault in Soonest, and your scenario is unharmed.')}</Text>
        <Text size="xs" ff="monospace" my="xs">
          {message}
        </Text>
        <Group gap="xs">
          <Button size="xs" variant="default" onClick={retry}>
            {t('Try again')}
          </Button>
          <Button size="xs" variant="default" onClick={() => void closeScenario().then(retry)}>
            {t('Go to all scenarios')}
          </Button>
        </Group>
      </Alert>
    );
  }
}
