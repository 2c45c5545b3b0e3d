packages:
  - packages/*
  - bench
  - deploy
  - e2e
  - examples
  - packaging
  - sim
allowBuilds:
  "@bufbuild/buf": false
  esbuild: false
  protobufjs: false
