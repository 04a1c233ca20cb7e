import {
  InView,
  Reveal,
  useOnInView,
  useReveal,
  useScrollProgress,
  useScrub,
} from '@sightline/react';
import * as lite from '@sightline/react/lite';
import { type ComponentProps, useRef } from 'react';

const Card = (props: ComponentProps<'div'> & { tone: 'warm' }) => <div {...props} />;

export function Types() {
  const link = useRef<HTMLAnchorElement>(null);
  const video = useOnInView<HTMLVideoElement>((element) => element.play());
  useReveal({ inspect: () => {}, anchor: link });
  // @ts-expect-error The lite entry has no inspector.
  lite.useReveal({ inspect: () => {} });
  // @ts-expect-error Not an option.
  useReveal({ triggerOnce: true });
  useScrub({ opacity: [0, 1] }, { subject: link, range: ['entry 0%', 'cover 50%'] });
  useScrollProgress({ range: 'scroll' });
  // @ts-expect-error Not a range.
  useScrub('fade', { range: 'page' });
  const { entrance } = useReveal({ initial: 'load' });
  return [
    <p key={0} {...entrance} />,
    <Reveal key={1} as="a" href="/" ref={link} onClick={(event) => event.currentTarget.href} />,
    <Reveal key={2} as={Card} tone="warm" />,
    <InView key={3} as="form" action="/" onChange={(_, reading) => reading.ratio} />,
    // @ts-expect-error A div has no href.
    <Reveal key={4} href="/" />,
    // @ts-expect-error The component's own props are still required.
    <Reveal key={5} as={Card} />,
    // @ts-expect-error The ref is for a video.
    <p key={6} ref={video} />,
  ];
}
