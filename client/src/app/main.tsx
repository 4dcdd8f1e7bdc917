import '../ui/styles/base.css';
import '../ui/styles/controls.css';
import '../ui/styles/surfaces.css';
import './shell.css';
import { createRoot } from 'react-dom/client';
import { Router } from 'wouter';
import { startSession } from '../device/session.ts';
import { applyTheme } from '../features/account/theme.ts';
import { startSpeaking } from '../language/speak.ts';
import { App } from './app.tsx';
import { countSteps } from './count-steps.ts';
import { startServiceWorker } from './start-service-worker.ts';

applyTheme();
if (isSecureContext) {
  startSession();
  if (import.meta.env.PROD) void startServiceWorker();
}
const container = document.getElementById('app');
if (container)
  void startSpeaking().then(() =>
    createRoot(container).render(
      <Router aroundNav={countSteps}>
        <App />
      </Router>,
    ),
  );
