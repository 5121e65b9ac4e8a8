import '@mantine/core/styles.css';
import '@mantine/notifications/styles.css';
import './shell/global.css';
import { createRoot } from 'react-dom/client';
import { App } from './App';
import { startUp } from './shell/start-up';

void startUp().then(() => createRoot(document.getElementById('root')!).render(<App />));
