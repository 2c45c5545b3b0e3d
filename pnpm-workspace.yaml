packages:
  - packages/*
  - bench
  - sim
allowBuilds:
  '@bufbuild/buf': false
  esbuild: false
  protobufjs: false
