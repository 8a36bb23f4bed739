/** The worker that runs code as it was written, to be checked or timed. */
import { takeSetup } from './channel.ts';
import { serve } from './serve.ts';

await serve(takeSetup());
