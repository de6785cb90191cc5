version: "2"
linters:
  default: standard
  enable: [errorlint, gocritic, misspell, nilerr, revive, unconvert, unparam]
  exclusions:
    presets: [std-error-handling]
    rules:
      # Error messages are whole sentences for users.
      - { linters: [revive], text: error-strings }
  settings:
    staticcheck:
      # Whole sentences again, and formulas that read like the paper's.
      checks: [all, -ST1005, -QF1005]
formatters:
  enable: [gofmt]
