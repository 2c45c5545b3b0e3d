packages:
  - packages/*
  - bench
  - deploy
  - e2e
  - examples
  - sim
allowBuilds:
  "@bufbuild/buf": false
  esbuild: false
  protobufjs: false
