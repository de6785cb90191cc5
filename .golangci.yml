version: "2"
linters:
  default: standard
  enable: [errorlint, gocritic, misspell, nilerr, revive, unconvert, unparam]
  exclusions:
    presets: [std-error-handling]
  settings:
    staticcheck:
      # Error messages are whole sentences for users.
      checks: [all, -ST1005]
formatters:
  enable: [gofmt]
