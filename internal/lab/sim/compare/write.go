package compare

import (
	_ "embed" // for the page
	"encoding/csv"
	"fmt"
	"html/template"
	"io"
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
	number := func(x float64) string { return strconv.FormatFloat(x, 'g', 6, 64) }
	for _, e := range r.experiments {
		for _, c := range e.cells {
			for i, run := range r.results[c.setting] {
				rows = append(rows, []string{
					e.name, c.label, c.series, fmt.Sprint(r.study.Base.Seed + uint64(i)), strconv.Itoa(run.Payments),
					number(run.SuccessRatio), number(run.VolumeRatio), strconv.Itoa(run.PartlyPaid), number(run.P50), number(run.P99),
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
		Study    Study
		Claims   []Claim
		Sections []section
	}{r.study, r.Claims(), sections})
}

// Change writes a relative change, such as "+42.0%".
func Change(x float64) string { return fmt.Sprintf("%+.1f%%", 100*x) }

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
		for _, m := range e.metrics {
			row = append(row, m.format(r.measure(c.setting, m)))
		}
		if e.name == choices {
			row = append(row, c.paper)
		}
		s.Rows = append(s.Rows, row)
	}
	return s
}

func (m metric) format(s Spread) string {
	if m.percent {
		return fmt.Sprintf("%.1f%% (%.1f–%.1f)", 100*s.Mean, 100*s.Low, 100*s.High)
	}
	return fmt.Sprintf("%.0f (%.0f–%.0f)", s.Mean, s.Low, s.High)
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
