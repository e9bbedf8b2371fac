package sim

import (
	"bufio"
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
)

// CheckOutputs refuses, before any work is done, an output that cannot be written or that would
// replace an input or another output. Empty paths are passed over.
func CheckOutputs(outputs []string, inputs ...string) error {
	for _, path := range outputs {
		if path == "" {
			continue
		}
		if folder, err := os.Stat(filepath.Dir(path)); err != nil || !folder.IsDir() {
			return fmt.Errorf("cannot write %s: there is no folder %s", path, filepath.Dir(path))
		}
		existing, err := os.Stat(path)
		if err == nil && existing.IsDir() {
			return fmt.Errorf("cannot write %s: it is a folder", path)
		}
		for _, other := range inputs {
			if known, _ := os.Stat(other); filepath.Clean(other) == filepath.Clean(path) || os.SameFile(existing, known) {
				return fmt.Errorf("cannot write %s: this command also uses it for something else", path)
			}
		}
		inputs = append(inputs, path)
	}
	return nil
}

// WriteFile creates a file, and fills it by write.
func WriteFile(path string, write func(io.Writer) error) error {
	file, err := os.Create(path)
	if err != nil {
		return err
	}
	buffer := bufio.NewWriterSize(file, 1<<16)
	if err = write(buffer); err == nil {
		err = buffer.Flush()
	}
	return errors.Join(err, file.Close())
}

// Save writes channels.csv and payments.csv into a folder, which it makes if need be. It replaces
// neither.
func (w Workload) Save(folder string) error {
	channels, payments := filepath.Join(folder, "channels.csv"), filepath.Join(folder, "payments.csv")
	for _, path := range []string{channels, payments} {
		if _, err := os.Lstat(path); err == nil {
			return fmt.Errorf("%s exists already: remove it, or choose another folder", path)
		}
	}
	if err := os.MkdirAll(folder, 0o750); err != nil {
		return err
	}
	if err := WriteFile(channels, func(out io.Writer) error { return WriteChannels(out, w.Topology) }); err != nil {
		return err
	}
	return WriteFile(payments, w.WritePayments)
}
