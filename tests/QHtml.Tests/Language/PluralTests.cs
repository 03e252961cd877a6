using System.Globalization;
using QHtml.Language.Messages;
using QHtml.Tools;

namespace QHtml.Tests.Language;

public class PluralTests
{
    private static string Cldr
    {
        get
        {
            Assert.SkipUnless(Directory.Exists(PluralWriter.DebianFolder), "Needs Debian's unicode-cldr-core.");
            return PluralWriter.DebianFolder;
        }
    }

    [Fact]
    public void The_tables_are_up_to_date() =>
        Assert.Equal(PluralWriter.Write(Cldr), File.ReadAllText(Repository.PathOf("src/QHtml.Language/Messages/Plurals/CldrTables.g.cs")));

    [Theory]
    [InlineData("plurals.xml", false, 10_000)]
    [InlineData("ordinals.xml", true, 2000)]
    public void Each_of_CLDRs_samples_takes_its_form(string file, bool isOrdinal, int leastCount)
    {
        var samples = (
            from ruleSet in PluralWriter.RuleSets(Cldr, file)
            from language in PluralWriter.LocalesOf(ruleSet)
            from rule in ruleSet.Elements()
            from number in SamplesOf(rule.Value)
            select (language, number, Form: rule.Attribute("count").Value)).ToList();

        Assert.True(samples.Count > leastCount, $"Only {samples.Count} samples.");
        Assert.DoesNotContain(samples, sample => FormOf(sample.language, sample.number, isOrdinal) != sample.Form);
    }

    [Theory]
    [InlineData("de-DE", "N2", "1234", "50")]
    [InlineData("en-US", "C0", "1235", "")]
    [InlineData("fr-FR", "P1", "123450", "0")]
    public void The_digits_are_those_that_the_format_shows(string culture, string format, string whole, string fraction) =>
        Assert.Equal(new PluralNumber(whole, fraction), PluralNumber.Of(1234.5m, format, CultureInfo.GetCultureInfo(culture)));

    private static string FormOf(string language, decimal number, bool isOrdinal)
    {
        var shown = PluralNumber.Of(number, $"F{number.Scale}", CultureInfo.InvariantCulture).Value;
        return PluralRules.For(language, isOrdinal).FormOf(shown);
    }

    // A sample such as 1c6 is in a compact form, in which no number is ever shown.
    private static IEnumerable<decimal> SamplesOf(string rule) => rule.Split('@').Skip(1)
        .SelectMany(list => list[list.IndexOf(' ')..].Split(',', StringSplitOptions.TrimEntries))
        .Where(sample => sample != "…" && !sample.Contains('c') && !sample.Contains('e'))
        .SelectMany(sample => Range(Array.ConvertAll(sample.Split('~'), end => decimal.Parse(end, CultureInfo.InvariantCulture))));

    private static IEnumerable<decimal> Range(decimal[] ends)
    {
        for (var number = ends[0]; number <= ends[^1]; number += new decimal(1, 0, 0, false, ends[0].Scale))
        {
            yield return number;
        }
    }
}
