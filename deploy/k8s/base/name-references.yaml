# With a namePrefix or nameSuffix, COVEY_DNS follows the headless Service's new name.
nameReference:
  - kind: Service
    fieldSpecs:
      - kind: StatefulSet
        path: spec/template/spec/containers/env/value
