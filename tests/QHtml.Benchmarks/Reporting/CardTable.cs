using System.Globalization;
using System.Text;

namespace QHtml.Benchmarks;

/// <summary>Writes the card's rows, to follow those of <see cref="TargetTable"/>. What was not measured is left out.</summary>
internal static class CardTable
{
    private const double MostOfTakumi = 0.5, MostOfFlat = 3;
    private const long MostBytes = 45_000;

    public static string Write(Results results, Dictionary<string, long> bytes, Dictionary<string, PeerResult> peers)
    {
        var table = new StringBuilder();
        foreach (var fill in Cards.Fills.Where(fill => !double.IsNaN(results.Median($"CardToPng {fill}"))))
        {
            // The peers give their medians, so this is ours.
            var ms = results.Median($"CardToPng {fill}") / 1e6;
            var name = $"Card, {fill}: a new value to PNG";
            if (peers.TryGetValue($"takumi {fill}", out var takumi) && peers.TryGetValue($"satori {fill}", out var satori))
            {
                Times(table, name, ms, "Takumi", takumi.Ms, MostOfTakumi);
                Row(table, $"{name} | {ms:G3} ms | satori, {satori.Ms:G3} ms | {ms / satori.Ms:F2} |", isMet: null);
            }
            else
            {
                Row(table, $"{name} | {ms:G3} ms | | |", isMet: null);
            }

            var theirs = takumi is null ? "" : string.Create(CultureInfo.InvariantCulture, $"Takumi, {takumi.Bytes:N0} B");
            Row(table, $"Card, {fill}: the file | {bytes[fill]:N0} B | {theirs} | | ≤ {MostBytes:N0} B", bytes[fill] <= MostBytes);
            var allocated = results.Bytes($"CardUnchanged {fill}");
            Row(table, $"Card, {fill}: unchanged, allocated | {allocated:N0} B | | | ≤ 0 B", allocated == 0);
        }

        var gradient = results.Time("CardDrawn gradient") / 1e6;
        var flat = results.Time("CardDrawn flat") / 1e6;
        if (!double.IsNaN(gradient / flat))
        {
            Times(table, "Card, gradient: a new value, drawn", gradient, "flat", flat, MostOfFlat);
        }

        return table.ToString();
    }

    private static void Times(StringBuilder table, string name, double ours, string baseline, double theirs, double most) =>
        Row(table, $"{name} | {ours:G3} ms | {baseline}, {theirs:G3} ms | {ours / theirs:F2} | ≤ {most}", ours / theirs <= most);

    private static void Row(StringBuilder table, FormattableString cells, bool? isMet)
    {
        var verdict = isMet switch { true => " met", false => " **missed**", null => "" };
        table.Append("| ").Append(FormattableString.Invariant(cells)).Append(" |").Append(verdict).Append(" |\n");
    }
}
