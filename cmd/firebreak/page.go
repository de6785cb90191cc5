package main

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"firebreak/engine"
)

// slot is where the site's standalone.html takes a scenario. web/sharing/html-file.js fills the same one.
const slot = `id="carried:scenario">`

// mostExact is the largest whole number that the page's JavaScript holds exactly.
const mostExact = 1<<53 - 1

var views = []string{"block", "watch", "how", "challenge", "compare"}

func page(in *invocation) func(context.Context) error {
	loadRequest := declareRequest(in)
	in.keepsFile = true
	view := in.flags.String("view", views[0], "the view to open on: "+strings.Join(views, ", "))
	site := in.flags.String("site", "", "the built site's `folder` (default: dist, beside this command's folder)")
	output := in.flags.String("output", "", "the HTML `file` to write, or - for standard output")
	return func(ctx context.Context) error {
		switch {
		case *output == "":
			return usageError{errors.New("There is nowhere to write the page. Give --output FILE.")}
		case isSameFile(*output, in.flags.Arg(0)):
			return usageError{errors.New("--output is the graph's own file. Give another name.")}
		case !slices.Contains(views, *view):
			return usageError{fmt.Errorf("There is no view %q. The views are: %s.", *view, strings.Join(views, ", "))}
		case in.randomSeed > mostExact:
			return usageError{fmt.Errorf("--random-seed must be at most %d in a page.", uint64(mostExact))}
		}
		before, after, err := readTemplate(*site)
		if err != nil {
			return err
		}
		network, request, err := loadRequest(ctx)
		if err != nil {
			return err
		}
		// Whatever the engine would refuse in the reader's browser, it refuses here.
		if _, err := network.Attack(ctx, request, in.call()); err != nil {
			return err
		}
		if request.Protected, err = idsOf(network, request.Protected); err != nil {
			return err
		}
		packed, err := newScenario(in.file, in.loadOptions, request, *view).pack()
		if err != nil {
			return err
		}
		return in.write(*output, slices.Concat(before, []byte(slot), packed, after))
	}
}

// idsOf turns labels into ids, which are all that the page marks nodes by.
func idsOf(network *engine.Network, names []string) ([]string, error) {
	if len(names) == 0 {
		return []string{}, nil
	}
	return network.ParseSeeds([]byte(strings.Join(names, "\n")))
}

// readTemplate returns the site's single-file page on either side of its slot.
func readTemplate(site string) (before, after []byte, err error) {
	if site == "" {
		command, err := os.Executable()
		if err == nil {
			command, err = filepath.EvalSymlinks(command)
		}
		if err != nil {
			return nil, nil, usageError{fmt.Errorf("Give --site FOLDER: %w.", err)}
		}
		site = filepath.Join(filepath.Dir(command), "..", "dist")
	}
	template, err := os.ReadFile(filepath.Join(site, "standalone.html"))
	before, after, found := bytes.Cut(template, []byte(slot))
	if err != nil || !found || !bytes.HasPrefix(after, []byte("</script>")) {
		return nil, nil, fmt.Errorf("There is no built site in %q. Run `make build`, or give --site FOLDER.", site)
	}
	return before, after, nil
}

func isSameFile(a, b string) bool {
	first, firstErr := os.Stat(a)
	second, secondErr := os.Stat(b)
	return firstErr == nil && secondErr == nil && os.SameFile(first, second)
}

// write writes a file, or standard output for "-".
func (in *invocation) write(path string, content []byte) error {
	if path == "-" {
		_, err := in.stdout.Write(content)
		return err
	}
	err := os.WriteFile(path, content, 0o666)
	if failure, ok := errors.AsType[*fs.PathError](err); ok {
		return fmt.Errorf("%q cannot be written: %w.", path, failure.Err)
	}
	return err
}
