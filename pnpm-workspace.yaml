packages:
  - packages/*
  - apps/*
  - e2e
  - bench

allowBuilds:
  esbuild: true
  node: true
  pnpm: true
  scrollreveal: false
