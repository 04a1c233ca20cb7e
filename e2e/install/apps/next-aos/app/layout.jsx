import './site.css';
import { Animations } from './animations';

export const metadata = { title: 'Fernway', icons: 'data:,' };

export default function Layout({ children }) {
  return (
    <html lang="en">
      <head>
        <script src="/film.js" />
      </head>
      <body>
        <Animations />
        {children}
      </body>
    </html>
  );
}
