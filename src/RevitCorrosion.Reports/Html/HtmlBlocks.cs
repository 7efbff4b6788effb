using System.Globalization;
using System.Text;
using RevitCorrosion.Reports.Content;
using RevitCorrosion.Reports.Figures;
using static RevitCorrosion.Sheets.Writing.Package;

namespace RevitCorrosion.Reports.Html;

/// <summary>Writes blocks as HTML, in pieces of about a line, so that what many members share is stored once. Every text is escaped here.</summary>
internal sealed class HtmlBlocks
{
    private List<string> Pieces { get; } = [];

    public static string Render(params IEnumerable<Block?> blocks) => string.Concat(Split(blocks));

    public static List<string> Split(IEnumerable<Block?> blocks)
    {
        var html = new HtmlBlocks();
        foreach (var block in blocks)
        {
            html.Add(block);
        }

        return html.Pieces;
    }

    private static string Inline(Entry entry) =>
        entry switch
        {
            { Category: { } category } => $"<span class='badge {category.Key()}'>{Escape(entry.Text)}</span>",
            { Member: { } index } => FormattableString.Invariant($"<a href='#member-{index}'>{Escape(entry.Text)}</a>"),
            { Fails: true } => $"<b class='fails'>{Escape(entry.Text)}</b>",
            _ => Escape(entry.Text).Replace("\n", "<br>"),
        };

    private void Add(Block? block)
    {
        switch (block)
        {
            case Heading heading:
                var level = heading.Level.ToString(CultureInfo.InvariantCulture);
                Pieces.Add($"<h{level}>{Escape(heading.Text)}");
                Pieces.Add($"{(heading.Badge is null ? "" : $" <small>{Inline(heading.Badge)}</small>")}</h{level}>");
                break;
            case Paragraph paragraph:
                Pieces.Add(
                    $"<p{paragraph.Tone switch { Tone.Note => " class='note'", Tone.Warning => " class='warning'", _ => "" }}>{(paragraph.Lead is null ? "" : $"<b>{Escape(paragraph.Lead)}</b> ")}"
                );
                Pieces.Add($"{Escape(paragraph.Text)}</p>");
                break;
            case Bullets bullets:
                Wrap("<ul>", bullets.Items.Select(item => $"<li>{Escape(item)}</li>"), "</ul>");
                break;
            case Facts facts:
                Wrap(
                    "<dl>",
                    facts.Items.Select(fact => $"<div><dt>{Escape(fact.Name)}</dt><dd>{Inline(fact.Value)}</dd></div>"),
                    "</dl>"
                );
                break;
            case Table table:
                string Align(int column) => table.Columns[column].IsNumber ? " class='number'" : "";
                Wrap(
                    $"<table><thead><tr>{string.Concat(table.Columns.Select((column, index) => $"<th{Align(index)}>{Escape(column.Title)}</th>"))}</tr></thead><tbody>",
                    table.Rows.SelectMany(row =>
                        row.Select(
                            (entry, index) => $"{(index == 0 ? "<tr>" : "")}<td{Align(index)}>{Inline(entry)}</td>"
                        )
                    ),
                    "</tbody></table>"
                );
                break;
            case Calculation calculation:
                Wrap("<table class='steps'>", calculation.Lines.Select(Line), "</table>");
                break;
            case Gallery gallery:
                Wrap(
                    "<div class='gallery'>",
                    gallery.Figures.SelectMany(figure =>
                        new[]
                        {
                            "<figure>",
                            Picture(figure),
                            $"<figcaption>{Escape(figure.Caption)}</figcaption></figure>",
                        }
                    ),
                    "</div>"
                );
                break;
        }
    }

    private void Wrap(string open, IEnumerable<string> pieces, string close)
    {
        Pieces.Add(open);
        Pieces.AddRange(pieces);
        Pieces.Add(close);
    }

    private static string Line(CalculationLine line)
    {
        var formula = string.Concat(
            line.Formula.Select(run =>
                run.IsSubscript ? $"<sub>{Escape(run.Text)}</sub>"
                : run.IsResult ? $"<b>{Escape(run.Text)}</b>"
                : Escape(run.Text)
            )
        );
        return $"<tr><td>{formula}</td><td>{Escape(line.Source ?? "")}{(line.Mark is null ? "" : $" <mark>{Escape(line.Mark)}</mark>")}</td></tr>";
    }

    private static string Picture(Figure figure) =>
        figure.Photo is { } photo
            ? $"<img alt='{Escape(figure.Caption)}' src='data:image/{photo.Format};base64,{Convert.ToBase64String(photo.Bytes)}'>"
            : Svg(figure.Sketch!, figure.Caption);

    private static string Svg(Sketch sketch, string caption)
    {
        static string Pixels(double value) => (Math.Round(value * 10) / 10).ToString(CultureInfo.InvariantCulture);
        var svg = new StringBuilder(
            $"<svg{(sketch.IsWide ? " class='wide'" : "")} viewBox='0 0 {Pixels(sketch.Width)} {Pixels(sketch.Height)}' role='img' aria-label='{Escape(caption)}'>"
        );
        foreach (var stroke in sketch.Strokes)
        {
            svg.Append("<path d='");
            foreach (var line in stroke.Lines.Where(line => line.Count > 0))
            {
                svg.Append('M')
                    .Append(string.Join(" ", line.Select(point => $"{Pixels(point.X)},{Pixels(point.Y)}")))
                    .Append(stroke.Fill is null ? "" : "Z");
            }

            svg.Append(stroke.Fill is null ? "' fill='none'" : $"' fill='#{stroke.Fill}'")
                .Append(
                    stroke.Colour is null ? "" : $" stroke='#{stroke.Colour}' stroke-width='{Pixels(stroke.Width)}'"
                )
                .Append(stroke.IsDashed ? " stroke-dasharray='5 3'/>" : "/>");
        }

        foreach (var label in sketch.Labels)
        {
            var anchor = label.Anchor switch
            {
                Anchor.Middle => " text-anchor='middle'",
                Anchor.End => " text-anchor='end'",
                _ => "",
            };
            var text =
                $"<text x='{Pixels(label.At.X)}' y='{Pixels(label.At.Y + (Label.Size * 0.35))}' fill='#{label.Colour}'{anchor}>{Escape(label.Text)}</text>";
            svg.Append(text);
        }

        return svg.Append("</svg>").ToString();
    }
}
