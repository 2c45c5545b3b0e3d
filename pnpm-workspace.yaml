packages:
  - packages/*
  - bench
  - e2e
  - sim
allowBuilds:
  "@bufbuild/buf": false
  esbuild: false
  protobufjs: false
