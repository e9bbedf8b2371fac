version: v2
plugins:
  - local: [go, tool, protoc-gen-go]
    out: api
    opt: paths=source_relative
  - local: [go, tool, protoc-gen-connect-go]
    out: api
    opt: [paths=source_relative, simple]
