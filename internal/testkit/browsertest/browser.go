// Package browsertest drives a page in headless Chromium, over the DevTools protocol on a pipe.
package browsertest

import (
	"bufio"
	"encoding/json"
	"fmt"
	"os"
	"os/exec"
	"strings"
	"testing"
	"time"
)

// patience bounds every wait. It only turns a hang into a report.
const patience = 3 * time.Minute

// Page is a browser's one tab. Its methods fail the test that opened it.
type Page struct {
	t        *testing.T
	commands *os.File
	answers  *os.File
	reader   *bufio.Reader
	session  string
	lastID   int
}

type params map[string]any

// Open starts a browser that can reach only this machine, until the test ends.
func Open(t *testing.T, url string) *Page {
	t.Helper()
	p := &Page{t: t}
	p.launch()
	var target struct{ TargetID string }
	p.call("Target.createTarget", params{"url": "about:blank"}, &target)
	var attached struct{ SessionID string }
	p.call("Target.attachToTarget", params{"targetId": target.TargetID, "flatten": true}, &attached)
	p.session = attached.SessionID
	p.Go(url)
	return p
}

func (p *Page) launch() {
	p.t.Helper()
	// Not the test's own folder: the browser's helpers may still write to it for a moment after it has ended.
	profile, err := os.MkdirTemp("", "browser")
	p.must(err)
	args := []string{
		"--headless", "--disable-gpu", "--disable-quic", "--no-first-run", "--disable-background-networking", "--disable-component-update",
		"--disable-sync", "--hide-scrollbars", "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1", "--user-data-dir=" + profile, "--remote-debugging-pipe",
	}
	if os.Geteuid() == 0 {
		args = append(args, "--no-sandbox")
	}
	theirIn, commands, err := os.Pipe()
	p.must(err)
	answers, theirOut, err := os.Pipe()
	p.must(err)
	browser := exec.Command(p.program(), args...) //nolint:gosec // one of three fixed names
	browser.ExtraFiles = []*os.File{theirIn, theirOut}
	p.must(browser.Start())
	p.must(theirIn.Close())
	p.must(theirOut.Close())
	p.commands = commands
	p.answers = answers
	p.reader = bufio.NewReader(answers)
	p.t.Cleanup(func() {
		// The browser quits when its pipe closes, and how it ends says nothing of the page.
		_ = commands.Close()
		late := time.AfterFunc(10*time.Second, func() { _ = browser.Process.Kill() })
		_ = browser.Wait()
		late.Stop()
		_ = answers.Close()
		_ = os.RemoveAll(profile)
	})
}

func (p *Page) program() string {
	for _, name := range []string{"chromium", "chromium-browser", "google-chrome"} {
		if path, err := exec.LookPath(name); err == nil {
			return path
		}
	}
	p.t.Fatal("this test needs Chromium or Chrome on the PATH")
	return ""
}

func (p *Page) must(err error) {
	p.t.Helper()
	if err != nil {
		p.t.Fatal(err)
	}
}

// call sends a command, and skips the events that come before its answer. Each message ends with a zero byte.
func (p *Page) call(method string, with params, result any) {
	p.t.Helper()
	p.lastID++
	request, err := json.Marshal(struct {
		ID      int    `json:"id"`
		Session string `json:"sessionId,omitempty"`
		Method  string `json:"method"`
		Params  params `json:"params"`
	}{p.lastID, p.session, method, with})
	p.must(err)
	_, err = p.commands.Write(append(request, 0))
	p.must(err)
	p.must(p.answers.SetReadDeadline(time.Now().Add(patience)))
	for {
		message, err := p.reader.ReadBytes(0)
		p.must(err)
		var answer struct {
			ID            int
			Result, Error json.RawMessage
		}
		p.must(json.Unmarshal(message[:len(message)-1], &answer))
		if answer.ID != p.lastID {
			continue
		}
		if answer.Error != nil {
			p.t.Fatalf("%s: %s", method, answer.Error)
		}
		if result != nil {
			p.must(json.Unmarshal(answer.Result, result))
		}
		return
	}
}

// Go loads a page.
func (p *Page) Go(url string) {
	p.t.Helper()
	p.call("Page.navigate", params{"url": url}, nil)
}

// Resize sets the window's size in CSS pixels.
func (p *Page) Resize(width, height int) {
	p.t.Helper()
	p.call("Emulation.setDeviceMetricsOverride", params{"width": width, "height": height, "deviceScaleFactor": 1, "mobile": false}, nil)
}

// Eval gives the value of a JavaScript expression as text, or what it throws.
func (p *Page) Eval(expression string) string {
	p.t.Helper()
	var evaluated struct {
		Result struct{ Value, Description string }
	}
	p.call("Runtime.evaluate", params{"expression": "String(" + expression + ")", "returnByValue": true}, &evaluated)
	return evaluated.Result.Value + evaluated.Result.Description
}

// Await returns once the text of an expression contains want.
func (p *Page) Await(expression, want string) {
	p.t.Helper()
	for began, ticks := time.Now(), time.Tick(100*time.Millisecond); ; <-ticks {
		got := p.Eval(expression)
		if strings.Contains(got, want) {
			return
		}
		if time.Since(began) > patience {
			p.t.Fatalf("waited for %q in %s, which is:\n%s", want, expression, got)
		}
	}
}

// Text is the expression for what a reader sees of an element, with each run of white space as one space.
func Text(selector string) string {
	return fmt.Sprintf(`document.querySelector(%q).innerText.replace(/\s+/g, " ")`, selector)
}

// Screenshot gives the whole page as a PNG.
func (p *Page) Screenshot() []byte {
	p.t.Helper()
	var shot struct{ Data []byte }
	p.call("Page.captureScreenshot", params{"captureBeyondViewport": true}, &shot)
	return shot.Data
}
