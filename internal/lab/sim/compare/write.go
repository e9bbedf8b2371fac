package compare

import (
	_ "embed" // for the page
	"encoding/csv"
	"fmt"
	"html/template"
	"io"
	"math"
	"slices"
	"strconv"

	"github.com/splicer-pcn/splicer/internal/base/chart"
)

//go:embed report.html
var pageText string

// WriteCSV writes a row for every run of every experiment.
func (r *Report) WriteCSV(w io.Writer) error {
	rows := [][]string{{
		"experiment", "setting", "series", "seed", "payments", "success_ratio", "volume_ratio", "partly_paid",
		"p50_ms", "p99_ms", "payment_messages", "control_messages", "total_funds", "fees", "hubs",
	}}
	number := func(x float64) string {
		if math.IsNaN(x) {
			return ""
		}
		return strconv.FormatFloat(x, 'g', 6, 64)
	}
	for _, e := range r.experiments {
		for _, c := range e.cells {
			for i, run := range r.results[c.setting] {
				rows = append(rows, []string{
					e.name, c.label, c.series, fmt.Sprint(r.study.Base.Seed + uint64(i)), strconv.Itoa(run.Payments),
					number(run.SuccessRatio), number(run.VolumeRatio), strconv.Itoa(run.PartlyPaid),
					number(ifAnyCompleted(run, run.P50)), number(ifAnyCompleted(run, run.P99)),
					strconv.Itoa(run.Messages.Payment), strconv.Itoa(run.Messages.Control), run.TotalFunds, run.Fees, strconv.Itoa(len(run.Hubs)),
				})
			}
		}
	}
	return csv.NewWriter(w).WriteAll(rows)
}

type section struct {
	Name, Title, About string
	Charts             []template.HTML
	Header             []string
	Rows               [][]string
	// Idle names the runs that completed no payment, and so have no latency.
	Idle []string
}

// WriteHTML writes the report as one page that needs no other file.
func (r *Report) WriteHTML(w io.Writer) error {
	page, err := template.New("report").Funcs(template.FuncMap{"change": Change}).Parse(pageText)
	if err != nil {
		return err
	}
	var sections []section
	for _, e := range r.experiments {
		sections = append(sections, r.section(e))
	}
	return page.Execute(w, struct {
		Study                      Study
		Contests                   []string
		Winners                    [][]Winner // by layout
		Network, Settings, Schemes []entry
		Claims                     []Claim
		Sections                   []section
	}{r.study, Contests(), slices.Collect(slices.Chunk(r.Winners(), len(contests))), r.network(), r.settings(), schemes(), r.Claims(), sections})
}

// Change writes a relative change, such as "+42.0%". There is none where a side completed nothing.
func Change(x float64) string {
	if math.IsNaN(x) {
		return "no figure"
	}
	return fmt.Sprintf("%+.1f%%", 100*x)
}

func (r *Report) section(e experiment) section {
	s := section{Name: e.name, Title: e.title, About: e.about, Header: []string{e.axis, ""}}
	for _, m := range e.metrics {
		s.Header = append(s.Header, m.name)
		if e.name != choices {
			s.Charts = append(s.Charts, template.HTML(r.draw(e, m).SVG())) //nolint:gosec // chart escapes all text
		}
	}
	if e.name == choices {
		s.Header = append(s.Header, "The paper's success ratio (small, large)")
	}
	for _, c := range e.cells {
		row := []string{c.label, c.series}
		if meaning, ok := choiceMeanings[c.series]; ok {
			row[1] += ": " + meaning
		}
		for _, m := range e.metrics {
			figure := r.measure(c.setting, m)
			row = append(row, m.format(figure))
			if figure.isMissing() {
				s.Idle = append(s.Idle, fmt.Sprintf("%s (%s)", c.series, c.label))
			}
		}
		if e.name == choices {
			row = append(row, c.paper)
		}
		s.Rows = append(s.Rows, row)
	}
	return s
}

func (m metric) number(x float64) string {
	if m.percent {
		return fmt.Sprintf("%.1f", 100*x)
	}
	return fmt.Sprintf("%.0f", x)
}

func (m metric) format(s Spread) string {
	if s.isMissing() {
		return "none completed"
	}
	mean := m.number(s.Mean)
	if m.percent {
		mean += "%"
	}
	return fmt.Sprintf("%s (%s–%s)", mean, m.number(s.Low), m.number(s.High))
}

func (r *Report) draw(e experiment, m metric) *chart.Canvas {
	var (
		labels []string
		series []chart.Series
	)
	for _, c := range e.cells {
		if !slices.Contains(labels, c.label) {
			labels = append(labels, c.label)
		}
		i := slices.IndexFunc(series, func(s chart.Series) bool { return s.Name == c.series })
		if i < 0 {
			i, series = len(series), append(series, chart.Series{Name: c.series})
		}
		spread := r.measure(c.setting, m)
		point := chart.Point{X: c.x, Y: spread.Mean, Low: spread.Low, High: spread.High}
		if spread.isMissing() {
			point.Note = "×"
		}
		if e.axis == "" {
			point.X = float64(slices.Index(labels, c.label))
		}
		series[i].Points = append(series[i].Points, point)
	}
	y := chart.Axis{Percent: m.percent, Zero: true}
	if e.axis == "" {
		return chart.Bars{Title: m.name, Categories: labels, Y: y, Series: series}.Draw()
	}
	return chart.Lines{Title: m.name, X: chart.Axis{Label: e.axis, Log: true}, Y: y, Series: series}.Draw()
}
