import './disable-zod-eval.ts';
import '@fontsource-variable/inter/index.css';
import '@fontsource-variable/jetbrains-mono/index.css';
import { CssBaseline, ThemeProvider } from '@mui/material';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { BrowserRouter } from 'react-router';
import { ActionKeysProvider } from '../ui/keys/use-actions.tsx';
import { Toasts } from '../ui/toasts.tsx';
import { Pages } from './pages.tsx';
import { tolerateBrowserTranslation } from './browser-translation.ts';
import { theme } from './theme.ts';
import { SessionProvider } from './session/session-provider.tsx';

tolerateBrowserTranslation();
createRoot(document.getElementById('root') ?? document.body).render(
  <StrictMode>
    <ThemeProvider theme={theme}>
      <CssBaseline />
      <SessionProvider>
        <Toasts>
          <ActionKeysProvider>
            <BrowserRouter>
              <Pages />
            </BrowserRouter>
          </ActionKeysProvider>
        </Toasts>
      </SessionProvider>
    </ThemeProvider>
  </StrictMode>,
);
