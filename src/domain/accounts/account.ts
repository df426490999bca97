import { z } from 'zod';
import { time } from '../common-schemas.ts';
import { role, user } from './roles.ts';

export const MIN_PASSWORD_LENGTH = 10;

export const accountName = z
  .string()
  .trim()
  .min(1, 'A name is needed')
  .max(100)
  .regex(/^[^\p{Cc}\p{Cs}]*$/u, 'A name cannot hold control characters');

export const password = z
  .string()
  .min(MIN_PASSWORD_LENGTH, `A password needs at least ${MIN_PASSWORD_LENGTH} characters`)
  .max(1024);

/** Names that differ only in case or in Unicode form are the same name. */
export function nameKey(name: string): string {
  return name.trim().normalize('NFKC').toLowerCase();
}

export const member = user.extend({
  active: z.boolean(),
  has_password: z.boolean(),
  has_single_sign_on: z.boolean().optional(),
  created_at: time,
});
export type Member = z.infer<typeof member>;

export const apiKey = z.object({ id: z.string(), label: z.string(), created_at: time });

export const invitation = z.object({
  id: z.string(),
  label: z.string(),
  role,
  adopt: z.boolean().describe("The new account takes over the solo person's work"),
  created_by: z.string().describe('A name'),
  expires_at: time.nullable(),
});
export type Invitation = z.infer<typeof invitation>;

export const session = z.object({
  mode: z.enum(['solo', 'setup', 'accounts']).describe('setup: there is no account, and no solo use beyond loopback'),
  user: user.nullable(),
  single_sign_on: z.object({ passwords_too: z.boolean() }).optional().describe('Set if the server has it'),
});
export type Session = z.infer<typeof session>;

/** Returns the path of a one-time link. The token follows `#`, so it appears in no server's log. */
export function linkPath(token: string): string {
  return `/join#${token}`;
}

/** The page that sends a browser to the log-in provider, and to which the provider sends it back. */
export const SIGN_ON_PATH = '/sign-on';
