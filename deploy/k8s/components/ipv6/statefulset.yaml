apiVersion: apps/v1
kind: StatefulSet
metadata:
  name: covey
spec:
  template:
    spec:
      containers:
        - name: covey
          env:
            # A patch moves its variables to the front, and a variable can refer only to those before it.
            - name: POD_IP
            - name: COVEY_HOST
              value: "::"
            - name: COVEY_ADVERTISE
              value: "[$(POD_IP)]:7400"
