using System.Globalization;
using System.Text;

namespace QHtml.Benchmarks;

/// <summary>Writes each ratio beside its target, as Markdown.</summary>
internal sealed class TargetTable(Results results, Dictionary<string, double> qt)
{
    private readonly StringBuilder _table = new("| Case | QHtml | Against | Result | Target | |\n|---|---|---|---|---|---|\n");

    public string Write((double Ours, double ByHand) first)
    {
        foreach (var (name, timesQt, bytes) in new[] { ("Label", 6, 256), ("Tooltip", 18, 512), ("Grid", 24, 8192) })
        {
            AtMost($"{name}: new values", results.Time($"NewValues {name}"), "by hand", results.Time($"ByHand {name}"), 0.7);
            AtMost($"{name}: new values", results.Time($"NewValues {name}"), "the floor", results.Time($"Floor {name}"), 1.25);
            TimesQt($"{name}: new values", results.Time($"NewValues {name}"), name, timesQt);
            Allocates($"{name}: new values", results.Bytes($"NewValues {name}"), bytes);
            AtMost($"{name}: unchanged", results.Time($"Unchanged {name}"), "the floor", results.Time($"Floor {name}"), 1.1);
            Allocates($"{name}: unchanged", results.Bytes($"Unchanged {name}"), 0);
        }

        AtMost("StyledTooltip: new values", results.Time("StyledNewValues"), "Tooltip", results.Time("NewValues Tooltip"), 1.15);
        Allocates("StyledTooltip: unchanged", results.Bytes("StyledUnchanged"), 0);
        AtMost("A new Tooltip, drawn and disposed", results.Time("NewTooltip"), "by hand", results.Time("ByHand Tooltip"), 1);
        TimesQt("Tooltip: `Parse`, then draw", results.Time("Parsed Tooltip"), "Tooltip", 4);
        TimesQt("Grid: `Parse`, then draw", results.Time("Parsed Grid"), "Grid", 4);
        AtMost("30 visible rows of 20,000", results.Time("ThirtyOfManyRows"), "30 rows", results.Time("ThirtyRows"), 2);
        foreach (var shape in Benchmarks.Growth.Shapes)
        {
            Growth(shape, "Build");
            Growth(shape, "Layout");
            Growth(shape, "Wrap");
        }

        Within("The generator on 1,000 files", results.Time("AllFiles False"), 1e9);
        Within("The generator after one edit", results.Time("OneEdit False"), 5e6);
        Within("The generator on 1,000 files that link a sheet of 200 rules", results.Time("AllFiles True"), 1e9);
        Within("The generator after an edit to one of those", results.Time("OneEdit True"), 5e6);
        AtMost("A process's first picture", first.Ours, "by hand", first.ByHand, 1.3);
        return _table.ToString();
    }

    private static string Duration(double ns) => ns switch
    {
        < 1e6 => string.Create(CultureInfo.InvariantCulture, $"{ns / 1e3:0.#} µs"),
        < 1e9 => string.Create(CultureInfo.InvariantCulture, $"{ns / 1e6:G3} ms"),
        _ => string.Create(CultureInfo.InvariantCulture, $"{ns / 1e9:G3} s"),
    };

    private void AtMost(string name, double ours, string baseline, double theirs, double most) =>
        Row(ours / theirs, $"| {name} | {Duration(ours)} | {baseline}, {Duration(theirs)} | {ours / theirs:F2} | ≤ {most} |", ours / theirs <= most);

    private void TimesQt(string name, double ours, string workload, double least)
    {
        var theirs = qt.GetValueOrDefault(workload, double.NaN);
        Row(theirs / ours, $"| {name} | {Duration(ours)} | Qt, {Duration(theirs)} | {theirs / ours:F1} times as fast | ≥ {least} |", theirs / ours >= least);
    }

    private void Allocates(string name, double bytes, int most) => Row(bytes, $"| {name}, allocated | {bytes:N0} B | | | ≤ {most:N0} B |", bytes <= most);

    private void Within(string name, double ns, double most) => Row(ns, $"| {name} | {Duration(ns)} | | | < {Duration(most)} |", ns < most);

    private void Growth(string shape, string phase)
    {
        var (small, large) = ($"{phase} {shape} 1", $"{phase} {shape} 10");
        var (time, memory) = (results.Time(large) / results.Time(small), results.Bytes(large) / results.Bytes(small));
        Row(
            time,
            $"| {shape} × 10: {phase.ToLowerInvariant()} | {Duration(results.Time(large))} | × 1, {Duration(results.Time(small))} | time {time:F1}, memory {memory:F1} | ≤ 12 |",
            time <= 12 && memory <= 12);
    }

    // A figure that is NaN was not measured in this run.
    private void Row(double figure, FormattableString cells, bool isMet)
    {
        if (!double.IsNaN(figure))
        {
            _table.Append(FormattableString.Invariant(cells)).Append(isMet ? " met |\n" : " **missed** |\n");
        }
    }
}
