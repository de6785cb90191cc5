module firebreak

go 1.26.0

tool github.com/mailru/easyjson/easyjson

require (
	github.com/mailru/easyjson v0.9.2
	github.com/spf13/pflag v1.1.0
	golang.org/x/term v0.48.0
	golang.org/x/text v0.44.0
	gonum.org/v1/gonum v0.17.0
	pgregory.net/rapid v1.3.0
)

require (
	github.com/josharian/intern v1.0.0 // indirect
	golang.org/x/sys v0.50.0 // indirect
)

ignore (
	./node_modules
	./test-results
)
