package textfile

import "testing"

func TestFoldJoinsSpellingsAndKeepsNamesApart(t *testing.T) {
	for _, spelling := range []string{"ZOÉ O'NEIL-STRAUSS", "zoe\u0301 o’neil–strauß", "Ｚoé \u00a0O'Ne\u00adil-Strauss\u200e"} {
		if got := Fold(spelling); got != "zoé o'neil-strauss" {
			t.Errorf("%q folds to %q", spelling, got)
		}
	}
	if Fold("a.b") == Fold("ab") || Fold("Zoé") == Fold("Zoe") {
		t.Error("two names became one")
	}
}

func TestPrintableKeepsWritingAndStopsTricks(t *testing.T) {
	const wales = "\U0001f3f4\U000e0067\U000e0062\U000e0077\U000e006c\U000e0073\U000e007f"
	for _, text := range []string{"12\u00a0€", "1\u202f000", "全角\u3000空白", "👩\u200d💻 ❤\ufe0f", "می\u200cخواهم", wales, "\U0001fae9"} {
		if got := Printable(text); got != text {
			t.Errorf("%q prints as %q", text, got)
		}
	}
	for text, want := range map[string]string{
		"co\u00adffee\u200b\u200f": "coffee",
		"\x1b[2J\u009b":            "\ufffd[2J\ufffd",
		"a\nb\tc\u2028\xff":        "a\ufffdb\ufffdc\ufffd\ufffd",
		"\u202e21\u2067":           "\ufffd21\ufffd",
		"a\U000e0067":              "a\ufffd",
	} {
		if got := Printable(text); got != want {
			t.Errorf("%q prints as %q, want %q", text, got, want)
		}
	}
}
