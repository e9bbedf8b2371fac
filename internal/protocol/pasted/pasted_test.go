package pasted

import (
	"bytes"
	"errors"
	"strings"
	"testing"
)

const kind Kind = "splicer1"

var (
	content = bytes.Repeat([]byte("some content "), 9)
	code    = kind.Encode(content)
	other   = kind.Encode([]byte("other content"))
)

func TestACodeIsFoundInWhatMailAndChatMakeOfIt(t *testing.T) {
	broken := func(by string) string { return code[:4] + by + code[4:70] + by + code[70:] }
	for _, text := range []string{
		code, Link(code), strings.ToUpper(Link(code)), "splicer://" + code + "/", Link(code) + "?from=mail", "splicer%3A" + code,
		"\ufeff\u200e" + code + "\u200b", "\u2066" + code + "\u2069", "<" + Link(code) + ">", "“" + code + "”.", "```\n" + code + "\n```", "_" + code + "_",
		"Hello Ann,\nplease pay " + code + " by Friday", "请支付" + code + "谢谢",
		"[" + code + "](" + Link(code) + ")", code[:20] + "… <" + Link(code) + ">", `<a href="` + Link(code) + `">pay with Splicer</a>`,
		broken("\r\n"), "> " + broken("\n> "), broken("=\r\n"), broken("-\n"), broken("\u00ad"), broken("\u00a0"), broken("\u2060"),
	} {
		if got, err := kind.Decode(text); err != nil || !bytes.Equal(got, content) {
			t.Errorf("%q: %v", text, err)
		}
	}
}

func TestATextThatDoesNotGiveOneCodeSaysWhy(t *testing.T) {
	for text, want := range map[string]error{
		"":                                    ErrAbsent,
		"lnbc1" + code[8:]:                    ErrAbsent,
		"Splicer 2":                           ErrAbsent,
		Link("splicer2" + code[8:]):           ErrNewer,
		code[:90] + "… thanks":                ErrChecksum,
		code + "a":                            ErrChecksum,
		"[" + code + "](" + Link(other) + ")": ErrSeveral,
		code[:90] + "\n> " + other:            ErrSeveral,
		code + strings.Repeat(" ", MaxText):   ErrTooLong,
	} {
		if _, err := kind.Decode(text); !errors.Is(err, want) {
			t.Errorf("%.200q: %v, want %v", text, err, want)
		}
	}
}

func TestBareLeavesOnlyTheValue(t *testing.T) {
	for _, text := range []string{"0xab12", " `0xab12`.\n", "\u202a0xab\u200b12\u202c", "(“0xab12”),"} {
		if got := Bare(text); got != "0xab12" {
			t.Errorf("%q gives %q", text, got)
		}
	}
}
