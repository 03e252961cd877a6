using System.Text.Json;
using QHtml.Tests.Text;
using SkiaSharp;

namespace QHtml.Tests.Styles;

/// <summary>
/// Each unit, colour, property of text and pasted tag, against Chromium's picture of it. The lists have a word-spacing, which
/// widens the space after Chromium's numbers to QHTML's half an em.
/// </summary>
public class ChromiumTextTests
{
    private static readonly JsonSerializerOptions Json = new(JsonSerializerDefaults.Web);

    private static readonly Dictionary<string, Case> Cases = File.ReadLines(Repository.Asset("browser/text.jsonl"))
        .Select(line => JsonSerializer.Deserialize<Case>(line, Json))
        .ToDictionary(each => each.Id);

    private static readonly Dictionary<string, string> KnownDifferences = new()
    {
        ["font-weight-250"] = "Chromium draws a system font's nearest named instance, which is 200. We set the axis to 250.",
        ["list-style-circle"] = "Bullets are QHTML's own, which stand a little higher.",
        ["text-decoration-wavy"] = "Our waves are stretched to a whole number.",
    };

    public static TheoryData<string> Ids => [.. Cases.Keys.Except(KnownDifferences.Keys)];

    public static TheoryData<string> DifferentIds => [.. KnownDifferences.Keys];

    [Theory]
    [MemberData(nameof(Ids))]
    public void The_picture_looks_alike_and_only_with_its_subject(string id)
    {
        var sample = CaseOf(id);
        using var view = Pixels.Parse(sample.Markup);
        Assert.Empty(view.Diagnostics);
        Assert.InRange(view.Size.Width, sample.Width - 1, sample.Width + 1);
        Assert.InRange(view.Size.Height, sample.Height - 1, sample.Height + 1);

        using var expected = ChromiumsPicture(id);
        using var actual = DrawLike(expected, view);
        Likeness.AssertAlike(expected, actual, id);

        using var plain = DrawLike(expected, Pixels.Parse(sample.Markup.Replace(sample.Subject, "")));
        Assert.False(Likeness.AreAlike(expected, plain), $"The picture cannot show what '{sample.Subject}' does.");
    }

    [Theory]
    [MemberData(nameof(DifferentIds))]
    public void A_known_difference_is_still_one(string id)
    {
        using var view = Pixels.Parse(CaseOf(id).Markup);
        using var expected = ChromiumsPicture(id);
        using var actual = DrawLike(expected, view);

        Assert.Empty(view.Diagnostics);
        var isAsWide = Math.Abs(view.Size.Width - Cases[id].Width) <= 1;
        Assert.False(isAsWide && Likeness.AreAlike(expected, actual), $"This no longer shows: {KnownDifferences[id]}");
    }

    private static Case CaseOf(string id)
    {
        var hasFractionalSize = id is "font-size-fraction" or "font-size-larger";
        Assert.SkipWhen(hasFractionalSize && OperatingSystem.IsWindows(), "Needs FreeType: under Wine, such sizes are drawn otherwise.");
        if (Cases[id].Font is { } family)
        {
            TestFonts.RequireLinux();
            TestFonts.Installed(family);
        }

        return Cases[id];
    }

    private static SKBitmap ChromiumsPicture(string id) => SKBitmap.Decode(Repository.Asset($"browser/text/{id}.png"));

    private static SKBitmap DrawLike(SKBitmap model, QHtmlView view) => Pixels.Draw(model.Width, model.Height, canvas => view.Draw(canvas));

    // Font is an installed family, where the box font cannot show the subject.
    private sealed record Case(string Id, string Markup, double Width, double Height, string Font, string Subject = "class=t");
}
