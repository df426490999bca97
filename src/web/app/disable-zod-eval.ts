// The Content-Security-Policy forbids `eval`, which zod tries as each schema is built. So import this first.
import { z } from 'zod';

z.config({ jitless: true });
