package main

import (
	"encoding/json"
	"fmt"
	"os"
	"strings"
	"time"
	"unicode"

	"golang.org/x/term"

	"firebreak/engine"
)

// printable spells out the characters of a name that a terminal would obey.
// The spelling is JSON's, so JSON stays valid and keeps its meaning.
func printable(text string) string {
	var b strings.Builder
	for _, c := range text {
		if unicode.In(c, unicode.Cc, unicode.Bidi_Control, unicode.Zl, unicode.Zp) {
			fmt.Fprintf(&b, `\u%04x`, c)
		} else {
			b.WriteRune(c)
		}
	}
	return b.String()
}

func (in *invocation) notify(notices []string) {
	in.clearProgress()
	for _, notice := range notices {
		fmt.Fprintln(in.stderr, "Note:", printable(notice))
	}
}

func (in *invocation) printJSON(result any) error {
	text, err := json.Marshal(result)
	if err != nil {
		return err
	}
	_, err = fmt.Fprintln(in.stdout, printable(string(text)))
	return err
}

// amount shows a number of people with as many decimals as are worth reading.
func amount(people float64) string {
	switch {
	case people != 0 && people < 0.01:
		return fmt.Sprintf("%.2g", people)
	case people < 100:
		return fmt.Sprintf("%.2f", people)
	}
	return fmt.Sprintf("%.1f", people)
}

func (in *invocation) printSpread(before, after, reduction float64, interval [2]float64) {
	fmt.Fprintf(in.stdout, "Spread:      %s before, %s after\n", amount(before), amount(after))
	fmt.Fprintf(in.stdout, "Reduction:   %s (95%% interval %s to %s)\n", amount(reduction), amount(interval[0]), amount(interval[1]))
}

type progressLine struct {
	checked time.Time
	shown   bool
}

// showProgress keeps one line up to date, where standard error is a terminal.
func (in *invocation) showProgress(p engine.Progress) {
	if time.Since(in.progress.checked) < 100*time.Millisecond {
		return
	}
	in.progress.checked = time.Now()
	if file, ok := in.stderr.(*os.File); ok && term.IsTerminal(int(file.Fd())) {
		fmt.Fprintf(file, "\r%-10s %3.0f%%", p.Phase, 100*p.Fraction)
		in.progress.shown = true
	}
}

func (in *invocation) clearProgress() {
	if in.progress.shown {
		fmt.Fprintf(in.stderr, "\r%15s\r", "")
		in.progress.shown = false
	}
}
