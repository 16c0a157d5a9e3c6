packages:
  - packages/*
  - examples
  - test

allowBuilds:
  esbuild: false
