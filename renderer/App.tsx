import { Center, Loader, MantineProvider } from '@mantine/core';
import { useColorScheme } from '@mantine/hooks';
import { Notifications } from '@mantine/notifications';
import { lazy, Suspense, type ReactNode } from 'react';
import { Home } from './home/Home';
import { Dialogs } from './shell/Dialogs';
import { THEME, themeVariables } from './shell/theme';
import { usePreferences, useScenarioId } from './state';
import { ErrorBoundary } from './ui/ErrorBoundary';

// The grid and the charts are most of the code, and the first screen does not wait for them.
const Workspace = lazy(async () => ({ default: (await import('./shell/Workspace')).Workspace }));

export function App(): ReactNode {
  const id = useScenarioId();
  const theme = usePreferences((preferences) => preferences.theme);
  const system = useColorScheme(undefined, { getInitialValueInEffect: false });
  const loading = (
    <Center h="100dvh">
      <Loader role="status" aria-label="Opening" />
    </Center>
  );
  return (
    <MantineProvider
      theme={THEME}
      cssVariablesResolver={themeVariables}
      forceColorScheme={theme === 'auto' ? system : theme}
    >
      <Notifications position="bottom-center" limit={3} />
      <ErrorBoundary key={id} part="This screen">
        <Suspense fallback={loading}>{id === null ? <Home /> : <Workspace />}</Suspense>
      </ErrorBoundary>
      <ErrorBoundary part="A dialog">
        <Dialogs />
      </ErrorBoundary>
    </MantineProvider>
  );
}
