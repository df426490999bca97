// Routes for logging in through an OpenID Connect provider.
import { z } from 'zod';
import { defineRoute } from './route.ts';

export const startSignOn = defineRoute({
  method: 'POST',
  path: '/session/sign_on',
  summary: "Start a log-in by single sign-on, and get the provider's address",
  access: 'anyone',
  cookie: true,
  request: z.object({
    return_to: z
      .string()
      .max(1000)
      .regex(/^\/(?![/\\])[!-~]*$/, 'It must be a path on this server')
      .default('/'),
    token: z.string().max(256).nullish().describe('Of a set-up, invitation or password link to use up'),
    adopt: z.boolean().default(false).describe("With a set-up link: take over the solo person's work"),
    connect: z.boolean().default(false).describe('Tie the identity to the account that is logged in'),
  }),
  response: z.object({ url: z.string() }),
  hook: { name: 'useStartSignOn', writes: [] },
});

export const finishSignOn = defineRoute({
  method: 'POST',
  path: '/session/sign_on/finish',
  summary: "Check the provider's answer, and get the session cookie",
  access: 'anyone',
  cookie: true,
  request: z.object({
    query: z.string().max(16_000).describe('Of the address to which the provider sent the browser'),
  }),
  response: z.object({ return_to: z.string() }),
  hook: { name: 'useFinishSignOn', writes: ['session'] },
});
