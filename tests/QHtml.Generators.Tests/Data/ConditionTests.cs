using QHtml.Generators.Tests.Models;

namespace QHtml.Generators.Tests.Data;

public sealed class ConditionTests
{
    private const string Parameters = """
        <!-- qhtml-disable QH1106 -->
        <param name=N type=int default=3><param name=Half type=double default=0.5><param name=Name default="a b">
        <param name=Yes type=bool default=true><param name=Shelf type=Shelf><param name=Fit type=Size><param name=Any type=object>
        <param name=Item type=Item><param name=Grade type=Grade>
        """;

    private static readonly (string Test, bool Holds)[] _cases =
    [
        ("\"{N > 2}\"", true), ("\"{N >= 4}\"", false), ("{N < 4}", true), ("{N<=2}", false), ("{N == 3}", true), ("{N != 3}", false),
        ("\"{2 < N}\"", true), ("\"{N<Half}\"", false), ("{N &gt; -1}", true), ("{Half == 0.5}", true), ("{N < 3.5}", true),
        ("\"{Name == 'a b'}\"", true), ("'{Name == \"A B\"}'", false), ("\"{Name != '&lt;}'}\"", true), ("{Name != string.Empty}", true),
        ("{Yes || Yes && !Yes}", true), ("{(Yes || Yes) && !Yes}", false), ("{!(N == 3)}", false), ("{Yes == false}", false),
        ("{Shelf == null}", true), ("{Shelf.Name != null}", false), ("{Shelf.Items.Count == 0}", false),
        ("{Shelf.Items.Count != 0}", true), ("{Shelf.Items.Count < 1}", false), ("{Shelf.Name == Shelf.Name}", true),
        ("{Fit == Size.Large}", true), ("{Size.Small < Fit}", true), ("{N < int.MaxValue}", true),
        ("{Grade == Grade.Rare}", true), ("{Item.Grade != Grade.Common}", false), ("\"{Any == 'aa'}\"", true),
    ];

    private static readonly TwinViews _views = new(new()
    {
        ["Tests"] = Parameters + string.Concat(_cases.Select(each => $"<if test={each.Test}>y<else>n</if>")),
        ["Chain"] = Parameters + string.Concat(_cases.Select(each => $"<if test={{!Yes}}><elseif test={each.Test}>y<else>n</if>")),
        ["Classes"] = Parameters + "<style>i, .on b { display: none } .on i { display: inline }</style>"
            + string.Concat(_cases.Select(each => $"<span class:on={each.Test}><i>y</i><b>n</b></span>")),
        ["Namesake"] = "<param name=Shelf type=Shelf><param name=Pair type='(int, Item Shelf)'>"
            + "<if test={Pair.Shelf == Shelf.Favourite}>y</if>",
    });

    [Theory]
    [InlineData("Tests")]
    [InlineData("Chain")]
    [InlineData("Classes")]
    public void Each_operator_means_what_it_does_in_CSharp(string name)
    {
        (string, object)[] values =
            [("Shelf", null), ("Fit", Size.Large), ("Any", new string('a', 2)), ("Item", new Item()), ("Grade", Grade.Rare)];
        foreach (var isCompiled in new[] { true, false })
        {
            using var view = _views.Create(name, isCompiled, values);

            Assert.Empty(view.Diagnostics);
            Assert.Equal(_cases, _cases.Zip(view.PlainText, (each, letter) => (each.Test, letter == 'y')));
        }
    }

    [Fact]
    public void A_PARAM_that_has_the_name_of_its_type_may_be_null()
    {
        using var view = _views.Create("Namesake", isCompiled: true, ("Pair", (1, new Item())));

        Assert.Equal("", view.PlainText);
    }

    [Fact]
    public void Compiled_and_parsed_views_agree_on_any_test()
    {
        var random = new RandomConditions(seed: 16);
        var tests = Enumerable.Range(0, 400).Select(_ => random.Condition()).ToList();
        var markup = RandomConditions.Declarations + string.Concat(tests.Select(test => $"<if test=\"{{{test}}}\">y<else>n</if>"));
        var views = new TwinViews(new() { ["Random"] = markup });
        using var compiled = views.Create("Random", isCompiled: true, random.Values());
        using var parsed = views.Create("Random", isCompiled: false);
        var outcomes = tests.ConvertAll(_ => new HashSet<char>());
        for (var round = 0; round < 150; round++)
        {
            var values = random.Values();
            foreach (var (name, value) in values)
            {
                parsed.Set(name, value);

                // Read after each change, so that a test which misses one of its PARAMs shows.
                _ = compiled.Set(name, value).PlainText;
            }

            var differing = tests.Where((_, index) => compiled.PlainText[index] != parsed.PlainText[index]).MinBy(test => test.Length);
            Assert.True(differing is null, $"{differing} with {string.Join(", ", values)}");
            Assert.Empty(parsed.Diagnostics);
            outcomes.Index().ToList().ForEach(each => each.Item.Add(compiled.PlainText[each.Index]));
        }

        Assert.True(outcomes.Count(seen => seen.Count == 2) > tests.Count / 2, "Most tests should go both ways.");
    }
}
