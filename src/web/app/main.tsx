import './disable-zod-eval.ts';
import '@fontsource-variable/inter/index.css';
import '@fontsource-variable/jetbrains-mono/index.css';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { BrowserRouter } from 'react-router';
import { PreloadQueue } from '../features/annotate/preload-queue.tsx';
import { ActionKeysProvider } from '../ui/keys/use-actions.tsx';
import { Toasts } from '../ui/toasts.tsx';
import { tolerateBrowserTranslation } from './browser-translation.ts';
import { GlobalStyles } from './global-styles.tsx';
import { Pages } from './pages.tsx';
import { SessionProvider } from './session/session-provider.tsx';

tolerateBrowserTranslation();
createRoot(document.getElementById('root') ?? document.body).render(
  <StrictMode>
    <GlobalStyles />
    <SessionProvider>
      <Toasts>
        <ActionKeysProvider>
          <BrowserRouter>
            <PreloadQueue />
            <Pages />
          </BrowserRouter>
        </ActionKeysProvider>
      </Toasts>
    </SessionProvider>
  </StrictMode>,
);
