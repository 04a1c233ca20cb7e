import { entrance, inView, reveal, scrub } from '@sightline/svelte';
import * as lite from '@sightline/svelte/lite';
import type { Action } from 'svelte/action';
import type { Attachment } from 'svelte/attachments';
import type { HTMLAttributes } from 'svelte/elements';

export const action: Action<HTMLElement, { once: boolean }> = inView;
export const attachments: Attachment[] = [reveal, reveal('blur'), reveal({ inspect: () => {} })];
export const scrubs: Attachment[] = [scrub('fade'), scrub({ effect: 'fade', range: 'scroll' })];
export const attributes: HTMLAttributes<HTMLElement> = entrance({ initial: 'load' });
// @ts-expect-error The lite entry has no inspector.
lite.reveal({ inspect: () => {} });
// @ts-expect-error Not an option.
inView(document.body, { unobserveOnEnter: true });
