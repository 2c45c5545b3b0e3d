version: v2
clean: true
inputs:
  - directory: proto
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
