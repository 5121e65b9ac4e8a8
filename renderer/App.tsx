import { Center, DirectionProvider, Loader, MantineProvider } from '@mantine/core';
import { useColorScheme } from '@mantine/hooks';
import { Notifications } from '@mantine/notifications';
import { lazy, Suspense, useMemo, type ReactNode } from 'react';
import { currentLanguage, directionOf, t } from '../src/messages';
import { Home } from './home/Home';
import { Dialogs } from './shell/Dialogs';
import { themeVariables, themeWith } from './shell/theme';
import { useFormat, usePreferences, useScenarioId } from './state';
import { ErrorBoundary } from './ui/ErrorBoundary';

// The grid and the charts are most of the code, and the first screen does not wait for them.
const Workspace = lazy(async () => ({ default: (await import('./shell/Workspace')).Workspace }));

/** Text is put into words as it is drawn, so a change of language draws everything again. */
export function App(): ReactNode {
  const language = usePreferences(currentLanguage);
  return (
    <DirectionProvider
      key={language}
      initialDirection={directionOf(language)}
      detectDirection={false}
    >
      <Screens />
    </DirectionProvider>
  );
}

function Screens(): ReactNode {
  const id = useScenarioId();
  const theme = usePreferences((preferences) => preferences.theme);
  const { decimalMark } = useFormat();
  const look = useMemo(() => themeWith(decimalMark), [decimalMark]);
  const system = useColorScheme(undefined, { getInitialValueInEffect: false });
  const loading = (
    <Center h="100dvh">
      <Loader role="status" aria-label={t('Opening')} />
    </Center>
  );
  return (
    <MantineProvider
      theme={look}
      cssVariablesResolver={themeVariables}
      forceColorScheme={theme === 'auto' ? system : theme}
    >
      <Notifications position="bottom-center" limit={3} />
      <ErrorBoundary key={id}>
        <Suspense fallback={loading}>{id === null ? <Home /> : <Workspace />}</Suspense>
      </ErrorBoundary>
      <ErrorBoundary>
        <Dialogs />
      </ErrorBoundary>
    </MantineProvider>
  );
}
