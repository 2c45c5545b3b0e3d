# Layouts are issued again and passed on, so they keep the fields of a later release. Data frames need not pay for that.
version: v2
inputs:
  - directory: proto
    paths:
      - proto/covey/v1/control.proto
plugins:
  - local: protoc-gen-ts_proto
    out: src/base/generated
    opt:
      - outputServices=grpc-js
      - useOptionals=messages
      - enumsAsLiterals=true
      - unrecognizedEnum=false
      - outputJsonMethods=false
      - outputPartialMethods=false
      - exportCommonSymbols=false
      - importSuffix=.ts
      - annotateFilesWithVersion=false
      - unknownFields=true
