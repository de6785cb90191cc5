package graphfile

import (
	"bytes"
	"compress/bzip2"
	"compress/gzip"
	"encoding/binary"
	"errors"
	"io"

	"firebreak/engine/internal/fault"
)

// maxLayers allows for a gzip file in a zip in a tar.gz.
const maxLayers = 4

// unpack strips compression and archives until a plain file is left.
func (r *reader) unpack(data []byte) (_ []byte, err error) {
	for layers := 0; err == nil; layers++ {
		var open func([]byte) ([]byte, error)
		switch {
		case len(data) > maxBytes:
			return nil, errTooLong()
		case hasPrefix(data, "\x1f\x8b"):
			open = r.gunzip
		case hasPrefix(data, "BZh") && len(data) > 4 && hasPrefix(data[4:], "1AY&SY"):
			open = r.bunzip
		case hasPrefix(data, "PK\x03\x04"), hasPrefix(data, "PK\x05\x06"):
			open = r.unzip
		case len(data) > 512 && (hasPrefix(data[257:], "ustar\x00") || hasPrefix(data[257:], "ustar  \x00")):
			open = r.untar
		default:
			return data, nil
		}
		if layers == maxLayers {
			return nil, fault.New(fault.TooLarge, "The file is packed more than %d times over, which is the limit. %s", maxLayers, unpackFirst)
		}
		data, err = open(data)
	}
	return nil, explainUnpacking(err)
}

func explainUnpacking(err error) error {
	if _, explained := errors.AsType[*fault.Error](err); explained {
		return err
	}
	if errors.Is(err, io.ErrUnexpectedEOF) {
		return fault.New(fault.BadFile, "The compressed file is cut off before its end. Download or copy it again.")
	}
	return fault.New(fault.BadFile, "The compressed file is damaged or cut off. Download or copy it again.")
}

func errTooLong() error {
	return fault.New(fault.TooLarge, "The file holds more than 1 GB once unpacked, which is the limit. Open a part of the graph, or a plain edge list of it.")
}

func (r *reader) gunzip(data []byte) ([]byte, error) {
	declared := 0
	if len(data) > 4 {
		declared = int(binary.LittleEndian.Uint32(data[len(data)-4:]))
	}
	return r.inflate(len(data), declared, func() (io.Reader, error) { return gzip.NewReader(bytes.NewReader(data)) })
}

func (r *reader) bunzip(data []byte) ([]byte, error) {
	return r.inflate(len(data), 4*len(data), func() (io.Reader, error) { return bzip2.NewReader(bytes.NewReader(data)), nil })
}

// inflate reads a compressed stream. The declared size is only a hint: in a gzip file that is cut off
// it is noise. Where it is unlikely, the stream is measured before any memory is set aside.
func (r *reader) inflate(packed, declared int, open func() (io.Reader, error)) ([]byte, error) {
	likely := min(maxBytes, 16*packed+1<<20)
	stream, err := open()
	if err != nil {
		return nil, err
	}
	if declared <= likely {
		data, err := r.readUpTo(stream, declared, likely)
		if err != nil || len(data) <= likely {
			return data, err
		}
	}
	limit := maxBytes
	if declared > maxBytes {
		limit = min(maxBytes/4, 4*likely) // enough to reach the end of most files that are cut off
	}
	size, err := r.measure(open, limit)
	switch {
	case err != nil:
		return nil, err
	case size > maxBytes:
		return nil, errTooLong()
	case size > limit:
		return nil, fault.New(fault.TooLarge, "The file says that it unpacks to more than 1 GB, which is the limit. If it should be smaller, it is cut off: download it again.")
	}
	if stream, err = open(); err != nil {
		return nil, err
	}
	return r.readUpTo(stream, size, size)
}

// measure returns the length of a stream, or stops once that has gone past limit.
func (r *reader) measure(open func() (io.Reader, error), limit int) (int, error) {
	stream, err := open()
	buffer := make([]byte, paceBytes)
	size := 0
	for err == nil {
		var n int
		n, err = stream.Read(buffer)
		if size += n; size > limit {
			return size, nil
		}
		if r.ctx.Err() != nil {
			return 0, r.ctx.Err()
		}
	}
	if errors.Is(err, io.EOF) {
		return size, nil
	}
	return 0, err
}

// readUpTo reads a stream of about the expected size until it ends or has gone past limit.
func (r *reader) readUpTo(stream io.Reader, expected, limit int) ([]byte, error) {
	data := make([]byte, 0, expected+1)
	for len(data) <= limit {
		if len(data) == cap(data) {
			data = append(make([]byte, 0, min(2*len(data)+paceBytes, limit+1)), data...)
		}
		n, err := stream.Read(data[len(data):min(cap(data), len(data)+paceBytes)])
		data = data[:len(data)+n]
		if errors.Is(err, io.EOF) {
			break
		} else if err != nil {
			return nil, err
		}
		r.advance(unpacked * float64(len(data)) / float64(cap(data)))
		if r.ctx.Err() != nil {
			return nil, r.ctx.Err()
		}
	}
	return data, nil
}
