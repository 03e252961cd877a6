using System.Globalization;
using System.Text;

namespace QHtml.Benchmarks;

/// <summary>Writes each ratio beside its target, as Markdown.</summary>
internal sealed class TargetTable(Results results, Dictionary<string, double> qt)
{
    private readonly StringBuilder _table = new("| Case | QHtml | Against | Result | Target | |\n|---|---|---|---|---|---|\n");

    public string Write(List<FirstPictureResult> firstPictures)
    {
        foreach (var (name, timesQt, bytes) in new[] { ("Label", 6, 256), ("Tooltip", 18, 512), ("Grid", 24, 8192) })
        {
            AtMost($"{name}: new values", results.Time($"NewValues {name}"), "by hand", results.Time($"ByHand {name}"), 0.7);
            AtMost($"{name}: new values", results.Time($"NewValues {name}"), "the floor", results.Time($"Floor {name}"), 1.25);
            TimesQt($"{name}: new values", results.Time($"NewValues {name}"), name, timesQt);
            Allocates($"{name}: new values", results.Bytes($"NewValues {name}"), bytes);
            Beside($"{name}: new values, laid out", results.Time($"LaidOut {name}"), "the floor", results.Time($"Floor {name}"));
            AtMost($"{name}: unchanged", results.Time($"Unchanged {name}"), "the floor", results.Time($"Floor {name}"), 1.1);
            Allocates($"{name}: unchanged", results.Bytes($"Unchanged {name}"), 0);
        }

        AtMost("StyledTooltip: new values", results.Time("StyledNewValues"), "Tooltip", results.Time("NewValues Tooltip"), 1.15);
        Beside("StyledTooltip: new values, laid out", results.Time("StyledLaidOut"), "Tooltip", results.Time("LaidOut Tooltip"));
        Allocates("StyledTooltip: unchanged", results.Bytes("StyledUnchanged"), 0);
        AtMost("A new Tooltip, drawn and disposed", results.Time("NewTooltip"), "by hand", results.Time("ByHand Tooltip"), 1);
        TimesQt("Tooltip: `Parse`, then draw", results.Time("Parsed Tooltip"), "Tooltip", 4);
        TimesQt("Grid: `Parse`, then draw", results.Time("Parsed Grid"), "Grid", 4);
        AtMost("30 visible rows of 20,000", results.Time("ThirtyOfManyRows"), "30 rows", results.Time("ThirtyRows"), 2);
        foreach (var shape in Benchmarks.Growth.Shapes)
        {
            Growth(shape, "Build");
            Growth(shape, "Layout");
        }

        Within("The generator on 1,000 files", results.Time("AllFiles False"), 1e9);
        Within("The generator after one edit", results.Time("OneEdit False"), 5e6);
        Within("The generator on 1,000 files that link a sheet of 200 rules", results.Time("AllFiles True"), 1e9);
        Within("The generator after an edit to one of those", results.Time("OneEdit True"), 5e6);
        foreach (var first in firstPictures)
        {
            var setting = $"{(first.IsReadyToRun ? "ReadyToRun" : "JIT")}, {(first.IsBusy ? "all cores busy" : "idle")}";
            Beside($"A process's first picture: {setting}", first.Ours, "by hand", first.ByHand);
        }

        return _table.ToString();
    }

    private static string Duration(double ns) => ns switch
    {
        < 1e6 => string.Create(CultureInfo.InvariantCulture, $"{ns / 1e3:0.#} µs"),
        < 1e9 => string.Create(CultureInfo.InvariantCulture, $"{ns / 1e6:G3} ms"),
        _ => string.Create(CultureInfo.InvariantCulture, $"{ns / 1e9:G3} s"),
    };

    private static string Fixed(FormattableString text) => FormattableString.Invariant(text);

    private void AtMost(string name, double ours, string baseline, double theirs, double most)
    {
        var ratio = ours / theirs;
        Row(ratio, [name, Duration(ours), $"{baseline}, {Duration(theirs)}", Fixed($"{ratio:F2}"), Fixed($"≤ {most}")], ratio <= most);
    }

    private void Beside(string name, double ours, string baseline, double theirs) =>
        Row(ours / theirs, [name, Duration(ours), $"{baseline}, {Duration(theirs)}", Fixed($"{ours / theirs:F2}"), ""], isMet: null);

    private void TimesQt(string name, double ours, string workload, double least)
    {
        var theirs = qt.GetValueOrDefault(workload, double.NaN);
        var times = theirs / ours;
        Row(times, [name, Duration(ours), $"Qt, {Duration(theirs)}", Fixed($"{times:F1} times as fast"), $"≥ {least}"], times >= least);
    }

    private void Allocates(string name, double bytes, int most) =>
        Row(bytes, [$"{name}, allocated", Fixed($"{bytes:N0} B"), "", "", Fixed($"≤ {most:N0} B")], bytes <= most);

    private void Within(string name, double ns, double most) => Row(ns, [name, Duration(ns), "", "", $"< {Duration(most)}"], ns < most);

    private void Growth(string shape, string phase)
    {
        var small = $"{phase} {shape} 1";
        var large = $"{phase} {shape} 10";
        var time = results.Time(large) / results.Time(small);
        var memory = results.Bytes(large) / results.Bytes(small);
        var name = $"{shape} × 10: {phase.ToLowerInvariant()}";
        var result = Fixed($"time {time:F1}, memory {memory:F1}");
        var isMet = time <= 12 && memory <= 12;
        Row(time, [name, Duration(results.Time(large)), $"× 1, {Duration(results.Time(small))}", result, "≤ 12"], isMet);
    }

    // A figure that is NaN was not measured in this run.
    private void Row(double figure, string[] cells, bool? isMet)
    {
        if (!double.IsNaN(figure))
        {
            var verdict = isMet switch { true => "met", false => "**missed**", null => "" };
            _table.Append("| ").AppendJoin(" | ", cells.Append(verdict)).Append(" |\n");
        }
    }
}
