package graphfile

import "context"

// Text decodes a small text file, such as a list of seeds, by the same rules as a graph file.
func Text(data []byte) (string, error) {
	text, err := newReader(context.Background(), Options{}, func(float64) {}).decode(data)
	return string(text), err
}
