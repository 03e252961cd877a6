using System.Globalization;
using System.Text.RegularExpressions;
using QHtml.Tests.Saving;
using QHtml.Text;

namespace QHtml.Tests.Text.Fonts;

public class CssMetricsTests
{
    private const string Strut = "<u style='display:inline-block;width:100ex'></u>";
    private const string Script = """
        <script>
        document.body.textContent = [...document.querySelectorAll('div')].map(line => {
          const [text, baseline] = [...line.children].map(child => child.getBoundingClientRect());
          const ex = baseline.width / 100;
          return `[${baseline.bottom - text.top} ${text.bottom - baseline.bottom} ${line.getBoundingClientRect().height} ${ex}]`;
        }).join('');
        </script>
        """;

    [Fact]
    public void Measures_are_those_that_chromium_takes()
    {
        using var folder = new TempFolder();
        string[] families = ["DejaVu Sans", "Noto Sans", "Liberation Sans", "Liberation Serif", "Lato", "Noto Sans CJK JP"];
        float[] sizes = [9, 11, 12, 13, 14.5f, 16, 19, 24, 37.5f];
        var fonts = (from family in families from size in sizes select (Family: family, Size: size)).ToArray();
        Assert.All(families, family => TestFonts.Installed(family));
        var lines = fonts.Select(font => FormattableString.Invariant(
            $"<div style='white-space:nowrap;font:{font.Size}px \"{font.Family}\"'><span>x</span>{Strut}</div>"));

        var page = Judges.Chromium(folder, string.Concat(lines) + Script, "--dump-dom");

        var answers = Regex.Matches(page, @"\[(\S+) (\S+) (\S+) (\S+)\]")
            .Select(match => match.Groups.Values.Skip(1).Select(group => float.Parse(group.Value, CultureInfo.InvariantCulture)).ToArray())
            .ToArray();
        Assert.Equal(fonts.Length, answers.Length);
        Assert.All(fonts.Zip(answers), pair =>
        {
            var own = FontLibrary.System.Resolve(new FontRequest(pair.First.Family, null, pair.First.Size, 400, false, -1)).Css;
            Assert.Equal(pair.Second[..3], [own.Ascent, own.Descent, own.NormalLineHeight]);

            // DejaVu states no x-height, and Chromium then measures an x that is fitted to whole pixels.
            Assert.Equal(pair.Second[3], own.XHeight, pair.First.Family == "DejaVu Sans" ? 1 : 0.05);
        });
    }
}
