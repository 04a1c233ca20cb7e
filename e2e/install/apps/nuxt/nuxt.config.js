export default {
  compatibilityDate: '2026-01-01',
  telemetry: false,
  devtools: { enabled: false },
  // Production builds otherwise pass over mismatched attributes in silence.
  debug: { hydration: true },
  app: { head: { link: [{ rel: 'icon', href: 'data:,' }] } },
};
