import '@sightline/core/entrance.css';
import { SightlineProvider } from '@sightline/react/mini';

export default function Layout({ children }) {
  return (
    <SightlineProvider reveal={{ initial: 'load', duration: 1500 }}>{children}</SightlineProvider>
  );
}
